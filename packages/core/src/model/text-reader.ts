/** Reads what a person typed, for `asNumber`, `asDate` and `asDay`. */
export interface TextReader<Value> {
  /** The value of text that is not blank, or undefined if it cannot be read. */
  read(text: string, localeTag: string): Value | undefined;
  /** Text in the form wanted, which the failure's message shows. */
  example(localeTag: string): string;
  /** Text that `read` turns back into the value, with which a form fills an input. */
  write?(value: Value, localeTag: string): string;
}
