/** An input's text, with a bar where the caret is. */
export const withCaret = (input) =>
  input.evaluate(
    ({ value, selectionStart }) => `${value.slice(0, selectionStart)}|${value.slice(selectionStart)}`,
  );

export async function putCaret(input, position) {
  await input.focus();
  await input.evaluate((element, at) => element.setSelectionRange(at, at), position);
}
