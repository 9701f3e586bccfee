/** What React says when react-hook-form's `register` sets state during a render, as it does under plain `useForm`. */
export const STATE_SET_IN_RENDER = /Cannot update a component .* while rendering/;

/** Until the test ends, drops a warning that another library causes. Any other still fails the test. */
export function ignoreWarning(pattern: RegExp, level: 'error' | 'warn' = 'error'): void {
  const log = console[level];
  console[level] = (...parts: unknown[]) => {
    if (!pattern.test(String(parts[0]))) log(...parts);
  };
}
