'use client';

import * as React from 'react';
import type { FormStore } from '../../store/form-store.js';
import { WatchedAnswers } from './watched-answers.js';

/** A component's questions about a form, and a number that changes with their answers. */
export function useWatchedAnswers(store: FormStore | undefined): [answers: WatchedAnswers, version: number] {
  const answers = React.useMemo(() => new WatchedAnswers(store), [store]);
  return [answers, React.useSyncExternalStore(answers.subscribe, answers.version, answers.version)];
}
