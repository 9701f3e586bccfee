// Runs everything and prints the tables. With `--write`, also puts them and the chart into docs/.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { contests, type Contest, type Times } from './measure/contests.js';
import { runContest } from './measure/run-contest.js';
import type { Rows, Scaling } from './measure/scaling.js';
import { bundle, bundles } from './measure/size.js';
import { chart } from './report/chart.js';
import { contestSection, scalingSection, sizeSection } from './report/tables.js';
import { PAGE, writeFigures } from './report/write-figures.js';

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, write: { type: 'boolean' } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number from 1 up.');

/** Each figure is its best round's: with no peer to take turns with, other work on the machine only ever adds to it. */
function runScaling(): Scaling {
  const file = fileURLToPath(new URL('measure/scaling.js', import.meta.url));
  const samples = Array.from(
    { length: rounds },
    () => JSON.parse(execFileSync(process.execPath, ['--expose-gc', file], { encoding: 'utf8' })) as Scaling,
  );
  const best = (table: keyof Scaling): Rows =>
    samples[0]![table].map(([label, ...figures], row) => [
      label,
      ...figures.map((_, column) =>
        Math.min(...samples.map((sample) => sample[table][row]![column + 1] as number)),
      ),
    ]);
  return {
    nsPerStep: best('nsPerStep'),
    bytesPerStep: best('bytesPerStep'),
    nsPerDispatch: best('nsPerDispatch'),
    nsPerRow: best('nsPerRow'),
    heapKb: best('heapKb'),
  };
}

const results: [Contest, Times][] = [];
for (const contest of contests) results.push([contest, await runContest(contest, rounds)]);
const scaling = runScaling();
const sizes = await Promise.all(
  Object.entries(bundles).map(async ([name, source]): Promise<[string, number]> => [
    name,
    (await bundle(source)).gzipped,
  ]),
);
const report = [
  `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model.trim()}, ${rounds} rounds.`,
  ...results.map(([contest, times]) => contestSection(contest, times)),
  scalingSection(scaling),
  sizeSection(sizes),
].join('\n\n');
console.log(report);

if (values.write) {
  writeFigures('engine', report);
  writeFileSync(new URL('performance.svg', PAGE), chart(results));
}
