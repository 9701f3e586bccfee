// The scene of a list whose rows differ in type: what its page and its driver share.

/** A row of either variant. Each has a text and a number. */
export type Item =
  | { kind: 'part'; name: string; count: number }
  | { kind: 'work'; task: string; hours: number };

/** The form's values. */
export interface Order {
  items: Item[];
}

/** Saved rows, of each variant in turn. */
export function savedItems(length: number): Item[] {
  return Array.from({ length }, (_, index) =>
    index % 2
      ? { kind: 'work', task: `Task ${index}`, hours: index + 1 }
      : { kind: 'part', name: `Part ${index}`, count: index + 1 },
  );
}

/** The row that the append button adds. */
export const NEW_ITEM: Item = { kind: 'part', name: 'New', count: 1 };

/** The buttons that change the list. */
export const LIST_ACTIONS = ['append', 'swap', 'remove'] as const;

/** What each button does. `swap` exchanges the first two rows, and `remove` takes the first away. */
export type ListButtons = Record<(typeof LIST_ACTIONS)[number], () => void>;
