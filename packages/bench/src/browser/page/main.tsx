// First, because libraries keep the `setTimeout` that they find as they load.
import { idle } from './idle.js';
import { createRoot } from 'react-dom/client';
import { rowsOf, type Scene } from '../scenes.js';
import { contenders } from './contenders/index.js';
import { union } from './union/index.js';

/** What a visitor would see, and what the submit handler has been given. */
export interface Shown {
  title: string;
  titleMessage: string;
  rowMessages: string[];
  requiredRows: number;
  /** The number of rows in each call of the submit handler. */
  submits: number[];
}

const submits: number[] = [];

const bench = {
  idle,
  union,

  /** Each contender's title, by its name. */
  titles: Object.fromEntries(Object.entries(contenders).map(([name, { title }]) => [name, title])),

  /** Sets a contender up, and returns the function that mounts its form. */
  prepare(contender: string, scene: Scene, rowCount: number): () => void {
    const rows = rowsOf(scene, rowCount);
    const Form = contenders[contender]!.createForm({
      scene,
      rows,
      formProps: {
        mode: 'onChange',
        defaultValues: { title: 'Title', rows: rows.map(({ name }) => ({ name })) },
      },
      onValid: (values) => void submits.push(values.rows.length),
    });
    return () => createRoot(document.querySelector('#root')!).render(<Form />);
  },

  shown(): Shown {
    return {
      title: document.querySelector<HTMLInputElement>('[name="title"]')!.value,
      titleMessage: document.querySelector('header span')!.textContent,
      rowMessages: Array.from(document.querySelectorAll('li span'), (note) => note.textContent),
      requiredRows: document.querySelectorAll('li [aria-required="true"]').length,
      submits,
    };
  },
};

declare global {
  interface Window {
    bench: typeof bench;
  }
}

window.bench = bench;
