'use client';

import { isObject } from '@polyvalid/core/internal';
import * as React from 'react';
import { choose } from '../checking/question.js';
import type { FormStore } from '../form/form-store.js';
import { fingerprint, isSame, type Fingerprint } from '../values/fingerprint.js';

/**
 * With `context: { now: new Date() }`, an async answer causes a render, whose new context asks again, for ever.
 * So after a few changes that each follow an answer this closely, such changes are passed over.
 */
const ECHO = { ms: 100, most: 3 };

interface Seen {
  settings: Fingerprint;
  values: Fingerprint;
  validator: unknown;
}

/** Tells the store when a render brings new props. */
export function usePropChanges(store: FormStore): void {
  const last = React.useRef<Seen>(undefined);
  const echoes = React.useRef(0);
  React.useEffect(() => {
    const { context, locale, ruleSets, disabled, values, validator, resetOptions } = store.props;
    const current = store.form.getValues();
    const settings = [
      context,
      disabled,
      choose(locale, current, context),
      choose(ruleSets, current, context),
    ];
    const before = last.current;
    const now = (last.current = {
      // Inline functions are new on every render, and so are the class instances in inline values.
      settings: fingerprint(settings, true).filter((part) => typeof part !== 'function'),
      values: fingerprint(values).filter((part) => !isObject(part) && typeof part !== 'function'),
      validator,
    });
    if (!before) return;

    // New `values` make react-hook-form reset the form.
    if (!isSame(before.values, now.values)) store.reset(resetOptions);
    const { answeredAt, pending } = store.verdict;
    // An inline validator is new on every render too, and would send its requests again each time.
    const hasNewRules = before.validator !== validator && answeredAt === undefined && !pending.length;
    if (!hasNewRules && isSame(before.settings, now.settings)) return;
    echoes.current = performance.now() - (answeredAt ?? -Infinity) < ECHO.ms ? echoes.current + 1 : 0;
    if (echoes.current <= ECHO.most) store.refresh(true);
  });
}
