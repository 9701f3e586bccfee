/** One library's take on one form. */
export interface Contender {
  /** Validates, and returns every failure's message. */
  messages: (value: never) => readonly string[];
  /** The cleaned copy of a valid value, from a contender that cleans. */
  output?: (value: never) => unknown;
  /** The library's own react-hook-form resolver, if it has one. */
  resolver?: (values: never, context: undefined, options: never) => unknown;
}

export type Library = Record<'signup' | 'wizard', Contender>;

export const NO_MESSAGES: readonly string[] = [];
