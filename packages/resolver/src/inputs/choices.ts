import { isBlank } from '@polyvalid/core/internal';
import { isEqual } from '../values/member.js';
import { standsFor, valueOfOption, type Format } from './input-text.js';

/** A checkbox of a group, or an option of a multiple select. */
export interface Choice {
  text: string;
  isChosen: boolean;
}

function itemsOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return isBlank(value) || value === false ? [] : [value];
}

export function includesChoice(value: unknown, text: string, format: Format): boolean {
  return itemsOf(value).some((item) => standsFor(text, item, format));
}

/** A list in line with its choices. Items that stay keep their type and order, also those that no choice shows. */
export function withChoices(value: unknown, choices: readonly Choice[], format: Format): unknown[] {
  const positionOf = (item: unknown): number =>
    choices.findIndex(({ text }) => standsFor(text, item, format));
  const items = itemsOf(value).filter((item) => choices[positionOf(item)]?.isChosen ?? true);
  choices.forEach(({ text, isChosen }, position) => {
    if (!isChosen || includesChoice(items, text, format)) return;
    const next = items.findIndex((item) => positionOf(item) > position);
    items.splice(next < 0 ? items.length : next, 0, valueOfOption(text, format));
  });
  return items;
}

/** Whether a list in line with its choices has the items of another, in any order and whether or not as text. */
export function hasSameItems(
  list: unknown,
  other: unknown,
  choices: readonly Choice[],
  format: Format,
): boolean {
  const unshown = (value: unknown): unknown[] =>
    itemsOf(value).filter((item) => !choices.some(({ text }) => standsFor(text, item, format)));
  return (
    choices.every(({ text, isChosen }) => isChosen === includesChoice(other, text, format)) &&
    isEqual(unshown(list), unshown(other))
  );
}
