import { isObject } from '@polyvalid/core/internal';

/** The files in a value. A saved record may hold an address in their place, which no file input can show. */
export function filesOf(value: unknown): File[] {
  const items =
    isObject(value) && 'length' in value ? Array.from(value as unknown as ArrayLike<unknown>) : [value];
  return items.filter((item) => item instanceof File);
}

/** A list of its own: an input empties the very list that it gave out, or was given, when it is cleared. */
export function copyOfFiles(value: unknown): FileList {
  if (typeof DataTransfer === 'undefined') return value as FileList;
  const transfer = new DataTransfer();
  for (const file of filesOf(value)) transfer.items.add(file);
  return transfer.files;
}

export function showFiles(element: HTMLInputElement, value: unknown): void {
  const files = filesOf(value);
  const shown = filesOf(element.files);
  if (files.length === shown.length && files.every((file, i) => file === shown[i])) return;
  element.value = '';
  // A simulated DOM has no way to make a list of files.
  if (files.length && typeof DataTransfer !== 'undefined') element.files = copyOfFiles(files);
}
