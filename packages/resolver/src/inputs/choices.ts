import { isBlank } from '@polyvalid/core/internal';
import { standsFor, type Format } from './input-text.js';

/** A checkbox of a group, or an option of a multiple select. */
export interface Choice {
  text: string;
  isChosen: boolean;
}

export function itemsOf(value: unknown): readonly unknown[] {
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
    items.splice(next < 0 ? items.length : next, 0, text);
  });
  return items;
}

/** Whether a list that was entered has the items of another, in any order and whether or not as text. */
export function hasSameItems(entered: readonly unknown[], other: unknown, format: Format): boolean {
  const isMatch = (item: unknown, one: unknown): boolean =>
    Object.is(item, one) || (typeof item === 'string' && standsFor(item, one, format));
  const others = itemsOf(other);
  return (
    entered.every((item) => others.some((one) => isMatch(item, one))) &&
    others.every((one) => entered.some((item) => isMatch(item, one)))
  );
}
