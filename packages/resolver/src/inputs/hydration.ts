// Hydration disturbs an input that the user is in. React writes a textarea's default over what was typed, and an
// input that nothing has written to loses its text and its caret with the server's `value` attribute.

const typed = new WeakMap<object, Pick<HTMLTextAreaElement, 'value' | 'selectionStart' | 'selectionEnd'>>();

/** Call it while rendering, which is before React hydrates the elements inside. */
export function noteTextareas(): void {
  for (const element of globalThis.document?.getElementsByTagName('textarea') ?? []) {
    const { value, defaultValue, selectionStart, selectionEnd } = element;
    if (value !== defaultValue) typed.set(element, { value, selectionStart, selectionEnd });
  }
}

/** Call it once the element has been hydrated. */
export function keepText(element: HTMLInputElement): void {
  const { value, defaultValue } = element;
  if (value && value === defaultValue) Object.assign(element, typed.get(element) ?? { value });
}
