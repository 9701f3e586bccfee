import type { UseListReturn } from '@polyvalid/react-hook-form';

/** A list has no input, so the button that adds to it stands in for one. */
export function listControlProps({
  name,
  group,
}: Pick<UseListReturn<object>, 'name' | 'group'>): Record<string, string> {
  return { 'data-list': name, ...group };
}

export function focusListControl(name: string): void {
  document.querySelector<HTMLElement>(`[data-list="${name}"]`)?.focus();
}
