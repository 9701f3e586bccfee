import { table } from '../report/tables.js';
import type { Entry, Times } from './sample.js';
import { scenes } from './scenes.js';

const BASELINE = 'zod';

const HEADINGS = { keystroke: 'A keystroke', submit: 'The first submit', mount: 'Mounting' };

const UNION_HEADINGS = {
  keystroke: 'a keystroke in a row',
  mount: 'mounting',
  append: 'append a row',
  swap: 'swap two rows',
  remove: 'remove the first row',
};

/** An entry, its contender's title, and its samples. */
export interface Result extends Entry {
  title: string;
  samples: Times[];
}

function median({ samples }: Result, action: string): number {
  const sorted = samples.map((times) => times[action]!).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

function figuresOf(results: Result[], action: string): string[] {
  const baseline = results.find(({ contender }) => contender === BASELINE);
  return results.map((result) => {
    const time = median(result, action);
    const figure = time.toFixed(time < 100 ? 1 : 0);
    if (!baseline || result === baseline) return figure;
    return `${figure} (${(time / median(baseline, action)).toFixed(2)}×)`;
  });
}

function headerOf(heading: string, rows: number, results: Result[]): string[] {
  return [`${heading}, ${rows.toLocaleString('en')} rows`, ...results.map(({ title }) => title)];
}

/** A table for each action, with a row for each scene and a column for each contender. */
export function sceneTables(byScene: Result[][], rows: number): string[] {
  return Object.entries(HEADINGS).map(([action, heading]) =>
    table(
      headerOf(heading, rows, byScene[0]!),
      byScene.map((results) => [scenes[results[0]!.scene]!.title, ...figuresOf(results, action)]),
    ),
  );
}

/** A table with a row for each action and a column for each contender. */
export function unionTable(results: Result[], rows: number): string {
  return table(
    headerOf('A list of a union', rows, results),
    Object.entries(UNION_HEADINGS).map(([action, heading]) => [heading, ...figuresOf(results, action)]),
  );
}
