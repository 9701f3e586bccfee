// react-hook-form fills an input in once it is mounted, which a server render never is. These props do it there.

/** What an input of any type needs to show a value. */
export interface InputDefaults {
  defaultValue?: string | number | string[];
  defaultChecked?: boolean;
}

const isText = (value: unknown): value is string => typeof value === 'string';

export function inputDefaults(value: unknown): InputDefaults {
  if (value === true) return { defaultChecked: true };
  // It is what a ticked box sends.
  if (value === 'on') return { defaultChecked: true, defaultValue: value };
  const fits = Array.isArray(value) ? value.every(isText) : isText(value) || Number.isFinite(value);
  return fits ? { defaultValue: value as string } : {};
}

export function choiceDefaults(value: unknown, choice: string | number): InputDefaults {
  return [value].flat().some((held) => held === choice || held === `${choice}`)
    ? { defaultChecked: true }
    : {};
}

/** A box that kept the attribute would overrule the form's value at the next reset. */
export function dropDefaultChecked(element: HTMLInputElement | null): void {
  if (element?.defaultChecked) Object.assign(element, { defaultChecked: false, checked: element.checked });
}
