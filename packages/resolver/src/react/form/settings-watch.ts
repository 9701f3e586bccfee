import { fingerprint, isSame, type Fingerprint } from '@polyvalid/core/internal';

/** What a render may be the result of: a validation for new settings that is under way, or one that has ended. */
export type Cause = 'progress' | 'ending' | undefined;

/** A setting that changes with this many of the form's own renders in a row is taken to be new on every render. */
const MOST_REPEATS = 3;

interface Setting {
  print: Fingerprint;
  repeats: number;
}

/**
 * Tells whether a render brings new settings. With `context: { now: new Date() }`, validating causes a render, whose
 * new context would call for validating again, for ever. Such a setting stops counting as news, and the others do not.
 */
export class SettingsWatch {
  #known: Map<string, Setting> | undefined;

  hasNews(settings: Record<string, unknown>, cause: Cause): boolean {
    const before = this.#known;
    const known = (this.#known = new Map<string, Setting>());
    let hasNews = !!before && [...before.keys()].some((name) => !(name in settings));
    for (const [name, value] of Object.entries(settings)) {
      // Inline functions are new on every render.
      const print = fingerprint(value, true).filter((part) => typeof part !== 'function');
      const earlier = before?.get(name);
      const hasChanged = !earlier || !isSame(earlier.print, print);
      let repeats = earlier?.repeats ?? 0;
      if (cause && hasChanged) repeats++;
      else if (cause === 'ending' && repeats < MOST_REPEATS) repeats = 0;
      known.set(name, { print, repeats });
      hasNews ||= !!before && hasChanged && repeats < MOST_REPEATS;
    }
    return hasNews;
  }
}
