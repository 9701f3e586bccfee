import type { englishForFiles } from './english-files.js';
import type { english } from './english.js';

/** Keys that a catalogue typed `Record<MessageKey, string>` may leave out, so that it outlives new messages. */
type OptionalKey =
  | keyof typeof englishForFiles
  | Extract<keyof typeof english, `${string}.${string}` | `${string}Like` | 'checked'>;

/** The key of a built-in message that a full catalogue has to have. */
export type MessageKey = Exclude<keyof typeof english, OptionalKey>;

/** A message catalogue. Whatever it leaves out falls back to English. */
export interface Locale {
  /** The BCP 47 tag that numbers, dates and plurals are formatted for. */
  readonly tag: string;
  /** Templates by built-in key, by the code of a check of your own, or by a `withErrorCode` code. */
  readonly messages?: Readonly<Partial<Record<MessageKey | OptionalKey | (string & {}), string>>>;
  /** Display names by `withName` text, by path without indexes (`steps.model`) or by property (`model`). */
  readonly fields?: Readonly<Record<string, string>>;
  /**
   * Words a message with the app's own i18n. It is asked for each key before `messages` is, with the values of the
   * placeholders, such as `PropertyName` and `MinLength`. Return finished text, or undefined for the usual template.
   */
  translate?(key: string, args: Readonly<Record<string, unknown>>): string | undefined;
}

/** A catalogue's own entry: a code or a field may be called `constructor`. */
export function entryOf(table: Locale['messages'], key: string | false | undefined): string | undefined {
  const entry = key ? table?.[key] : undefined;
  return typeof entry === 'string' ? entry : undefined;
}
