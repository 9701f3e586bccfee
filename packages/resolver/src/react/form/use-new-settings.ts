'use client';

import * as React from 'react';
import { choose } from '../../resolver/request.js';
import type { FormStore } from '../../store/form-store.js';
import { SettingsWatch, type Cause } from './settings-watch.js';
import { isPlain } from '../../values/member.js';

/** The props that a verdict depends on. Each member of the context is a setting of its own. */
function settingsOf(store: FormStore): Record<string, unknown> {
  const { validator, context, locale, ruleSets, disabled } = store.props;
  const settings: Record<string, unknown> = { validator, disabled };
  if (!isPlain(context)) settings.context = context;
  else for (const key in context) settings[`context.${key}`] = context[key];
  try {
    const values = store.control.valuesToRender;
    if (store.awaitsValues) return settings;
    return {
      ...settings,
      locale: choose(locale, values, context),
      ruleSets: choose(ruleSets, values, context),
    };
  } catch {
    // Validating meets the same exception, and reports it.
    return settings;
  }
}

/** Validates on mount, and again when a render brings a new locale, context, validator or rule sets. */
export function useNewSettings(store: FormStore): void {
  const [watch] = React.useState(() => new SettingsWatch());
  const [, render] = React.useReducer((count: number) => count + 1, 0);
  const cause = React.useRef<Cause>(undefined);
  const isFollowing = React.useRef(false);

  // Rendering after each result is what shows whether the settings change merely because the form renders.
  React.useEffect(() => {
    const unsubscribe = store.listeners.subscribeTo.everything(() => {
      if (!isFollowing.current) return;
      isFollowing.current = store.isChecking([]);
      cause.current = isFollowing.current ? 'progress' : 'ending';
      render();
    });
    store.update();
    return unsubscribe;
  }, [store]);

  React.useEffect(() => {
    const hasNews = watch.hasNews(settingsOf(store), cause.current);
    cause.current = undefined;
    if (!hasNews) return;
    isFollowing.current = true;
    store.noteNewSettings();
    store.update();
  });
}
