import { createRoot } from 'react-dom/client';
import { savedItems, type Order } from '../../union/scene.js';
import type { UnionContender } from './markup.js';
import { scopes } from './polyvalid.js';
import { zod } from './zod.js';

const contenders: Record<string, UnionContender> = { zod, scopes };
const submits: Order[] = [];

/** The page's side of the scene with a union. */
export const union = {
  /** Each contender's title, by its name. */
  titles: Object.fromEntries(Object.entries(contenders).map(([name, { title }]) => [name, title])),

  /** What the submit handler has been given. */
  submits,

  /** Returns the function that mounts a contender's form. */
  prepare(contender: string, rowCount: number): () => void {
    const { Form } = contenders[contender]!;
    const form = (
      <Form defaultValues={{ items: savedItems(rowCount) }} onValid={(order) => void submits.push(order)} />
    );
    return () => createRoot(document.querySelector('#root')!).render(form);
  },

  /** For each row, its tag, the text of its two inputs, and their messages. */
  shown(): string[][] {
    return Array.from(document.querySelectorAll('li'), (row) => [
      row.dataset.kind!,
      ...Array.from(row.querySelectorAll('input'), (input) => input.value),
      ...Array.from(row.querySelectorAll('span'), (note) => note.textContent),
    ]);
  },
};
