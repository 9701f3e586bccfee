'use client';

import { isPlain } from '@polyvalid/core/internal';
import * as React from 'react';
import type { StoreProps } from '../../store/form-parts.js';
import type { FormStore } from '../../store/form-store.js';
import { selectIsChecking } from '../../store/selectors.js';
import { SettingsWatch, type Cause } from './settings-watch.js';
import { WHOLE_FORM } from '../use-selector.js';

/** The props that a validation depends on. Each member of the context is a setting of its own. */
function settingsOf(store: FormStore, { validator, disabled }: StoreProps): Record<string, unknown> {
  const { context } = store.values.control.options;
  const settings: Record<string, unknown> = { validator, disabled };
  if (!isPlain(context)) settings.context = context;
  else for (const key in context) settings[`context.${key}`] = context[key];
  try {
    if (store.state.isLoading) return settings;
    const { locale, ruleSets } = store.basis().options;
    return { ...settings, locale, ruleSets };
  } catch {
    // Validating meets the same exception, and reports it.
    return settings;
  }
}

/** Validates on mount, and again when a render brings a new locale, context, validator or rule sets. */
export function useNewSettings(store: FormStore, props: StoreProps): void {
  const [watch] = React.useState(() => new SettingsWatch());
  const [, render] = React.useReducer((count: number) => count + 1, 0);
  const cause = React.useRef<Cause>(undefined);
  const isFollowing = React.useRef(false);

  // Rendering after each result is what shows whether the settings change merely because the form renders.
  React.useEffect(() => {
    const unsubscribe = store.subscribe(WHOLE_FORM, () => {
      if (!isFollowing.current) return;
      isFollowing.current = selectIsChecking(store.state, WHOLE_FORM);
      cause.current = isFollowing.current ? 'progress' : 'ending';
      render();
    });
    store.update();
    return unsubscribe;
  }, [store]);

  React.useEffect(() => {
    const hasNews = watch.hasNews(settingsOf(store, props), cause.current);
    cause.current = undefined;
    if (!hasNews) return;
    isFollowing.current = true;
    store.noteNewSettings();
  });
}
