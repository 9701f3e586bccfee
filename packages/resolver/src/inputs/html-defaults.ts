// An input is filled in once it is mounted, which a server render never is. These props do it there.
import { includesChoice } from './choices.js';
import { inputText, type Format } from './input-text.js';

/** What an input of any type needs to show a value. */
export interface InputDefaults {
  defaultValue?: string | number | string[];
  defaultChecked?: boolean;
}

export function inputDefaults(value: unknown, format: Format): InputDefaults {
  if (value === true) return { defaultChecked: true };
  // It is what a ticked box sends.
  if (value === 'on') return { defaultChecked: true, defaultValue: value };
  const isText = (item: unknown): boolean => typeof item === 'string' || Number.isFinite(item);
  if (Array.isArray(value)) return value.every(isText) ? { defaultValue: value.map(String) } : {};
  if (isText(value)) return { defaultValue: inputText(value, undefined, format) };
  // The server's time zone may give another day than the browser's, which then writes its own.
  const date = { defaultValue: inputText(value instanceof Date ? value : '', undefined, format) };
  return date.defaultValue ? Object.assign(date, { suppressHydrationWarning: true }) : {};
}

export function choiceDefaults(value: unknown, choice: string, format: Format): InputDefaults {
  return includesChoice([value].flat(), choice, format) ? { defaultChecked: true } : {};
}
