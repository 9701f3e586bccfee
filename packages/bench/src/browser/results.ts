import { table } from '../report/tables.js';
import { ACTIONS, type Action, type Entry, type Times } from './sample.js';

const BASELINE = 'zod';

const HEADINGS: Record<Action, string> = {
  keystroke: 'A keystroke',
  submit: 'The first submit',
  mount: 'Mounting',
};

/** An entry and its samples. */
export interface Result extends Entry {
  title: string;
  samples: Times[];
}

function median({ samples }: Result, action: Action): number {
  const sorted = samples.map((times) => times[action]).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

function tableRow(results: Result[], action: Action): string[] {
  const baseline = results.find(({ contender }) => contender === BASELINE);
  const figures = results.map((result) => {
    const time = median(result, action);
    const figure = time.toFixed(time < 100 ? 1 : 0);
    if (!baseline || result === baseline) return figure;
    return `${figure} (${(time / median(baseline, action)).toFixed(2)}×)`;
  });
  return [results[0]!.scene.title, ...figures];
}

/** A table for each action, with a row for each scene and a column for each contender. The lists are of one length. */
export function resultTables(byScene: Result[][]): string[] {
  const first = byScene[0]!;
  const rows = first[0]!.rows.toLocaleString('en');
  return ACTIONS.map((action) =>
    table(
      [`${HEADINGS[action]}, ${rows} rows`, ...first.map(({ title }) => title)],
      byScene.map((results) => tableRow(results, action)),
    ),
  );
}
