/** Reads what a person typed, for `asNumber` and `asDate`. */
export interface TextReader<Value> {
  /** The value of text that is not blank, or undefined if it cannot be read. */
  read(text: string, localeTag: string): Value | undefined;
  /** Text in the form wanted, which the failure's message shows. */
  example(localeTag: string): string;
}
