'use client';

import * as React from 'react';
import type { FormControl } from '../../rhf/form-control.js';
import { cancelRowFocus } from '../../rhf/quiet-focus.js';
import type { Navigation } from '../../wizard/navigation.js';
import type { Position } from '../../wizard/position.js';
import { moveFocus, type Focusable } from '../../wizard/step-focus.js';
import { useCommitEffect } from '../use-selector.js';
import type { HeadingProps } from './wizard-types.js';

/** Moves the focus when the position says so. Gives the props of the heading, at which a screen reader starts a step. */
export function useStepFocus(
  control: FormControl,
  navigation: Navigation,
  focus: Position['focus'],
): HeadingProps {
  const heading = React.useRef<Focusable | null>(null);
  const done = React.useRef<Position['focus']>(undefined);

  // A list focuses its new row in an effect, which may come after the one below.
  useCommitEffect(() => {
    if (focus && (heading.current || focus.field !== undefined)) cancelRowFocus(control);
  }, [control, focus]);
  React.useEffect(() => {
    const { steps, index } = navigation.shown;
    // Effects run again when an `<Activity>` shows the wizard again.
    if (!focus || focus === done.current || !steps[index]) return undefined;
    done.current = focus;
    return moveFocus(control, steps[index], heading.current, focus);
  }, [control, navigation, focus]);

  return React.useMemo(() => ({ ref: (found) => void (heading.current = found), tabIndex: -1 }), []);
}
