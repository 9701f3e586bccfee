import type { Locale } from '../messages/locale.js';
import type { CascadeMode } from '../model/rule.js';
import { shared } from '../model/shared.js';

/** App-wide defaults. */
export interface Settings {
  /** The message catalogue. English by default. */
  locale: Locale;
  /** Whether a chain goes on after an error. `'continue'` by default. */
  ruleLevelCascadeMode: CascadeMode;
  /** Whether a validator goes on to its next rule after an error. `'continue'` by default. */
  classLevelCascadeMode: CascadeMode;
  /** How many async checks of one run may be under way at once. 8 by default. */
  concurrency: number;
  /** Objects nested deeper than this fail as `tooDeep`. 256 by default. */
  maxDepth: number;
  /** Lists longer than this fail as `tooLarge`. 1,000,000 by default. */
  maxItems: number;
}

/** The settings in force, whichever copy of this package was configured. */
export const settings = (shared.settings ??= {
  locale: { tag: 'en' },
  ruleLevelCascadeMode: 'continue',
  classLevelCascadeMode: 'continue',
  concurrency: 8,
  maxDepth: 256,
  maxItems: 1e6,
} satisfies Settings) as Settings;

/** The tag that a run with this `locale` option reads and writes text for. */
export function localeTagOf(locale: Locale | undefined): string {
  return (locale ?? settings.locale).tag;
}

/**
 * Changes app-wide defaults, for validators that already exist too.
 *
 * @returns The settings as they were, which can be passed back to restore them.
 * @example configure({ locale: de, ruleLevelCascadeMode: 'stop' });
 */
export function configure(changes: Partial<Settings>): Settings {
  const previous = { ...settings };
  for (const [name, value] of Object.entries(changes)) {
    const current: unknown = previous[name as keyof Settings];
    const fits =
      typeof value === 'number'
        ? value >= 1
        : typeof value === 'string'
          ? value === 'stop' || value === 'continue'
          : typeof value?.tag === 'string';
    if (typeof value !== typeof current || !fits) throw new TypeError(`configure() cannot use this ${name}.`);
  }
  Object.assign(settings, changes);
  return previous;
}
