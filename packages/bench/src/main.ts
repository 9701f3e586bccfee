// Runs everything and prints the tables. With `--write`, also puts them and the chart into docs/.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { contests, type Contest, type Times } from './measure/contests.js';
import type { Rows, Scaling } from './measure/scaling.js';
import { bundle, bundles } from './measure/size.js';
import { chart } from './report/chart.js';
import { contestSection, scalingSection, sizeSection } from './report/tables.js';
import { workloads } from './workloads.js';

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, write: { type: 'boolean' } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number from 1 up.');

function inOwnProcess(flags: string[], script: string, ...args: string[]): unknown {
  const file = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [...flags, file, ...args], { encoding: 'utf8' }));
}

/** The libraries take turns, and each keeps its best round: other work on a machine only ever adds time. */
function runContest({ title, use, flags, ours, peers, others }: Contest): Times {
  const names = [ours, ...peers, ...others];
  const samples = Array.from({ length: rounds }, (_, round) => {
    console.error(`${title}: round ${round + 1} of ${rounds}`);
    return names.map(
      (name) => inOwnProcess(flags, 'measure/one-library.js', name, use) as Record<string, number>,
    );
  });
  const timesOf = (i: number): Record<string, number> =>
    Object.fromEntries(
      workloads.map(({ name }) => [name, Math.min(...samples.map((round) => round[i]![name]!))]),
    );
  return Object.fromEntries(names.map((name, i) => [name, timesOf(i)]));
}

function runScaling(): Scaling {
  const samples = Array.from(
    { length: rounds },
    () => inOwnProcess(['--expose-gc'], 'measure/scaling.js') as Scaling,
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
    heapKb: best('heapKb'),
  };
}

const results = contests.map((contest): [Contest, Times] => [contest, runContest(contest)]);
const scaling = runScaling();
const sizes = await Promise.all(
  Object.entries(bundles).map(async ([name, source]): Promise<[string, number]> => [
    name,
    (await bundle(source)).gzipped,
  ]),
);
const report = [
  `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model.trim()}, the best of ${rounds} rounds.`,
  ...results.map(([contest, times]) => contestSection(contest, times)),
  scalingSection(scaling),
  sizeSection(sizes),
].join('\n\n');
console.log(report);

if (values.write) {
  const page = new URL('../../../docs/performance.md', import.meta.url);
  const between = /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s;
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(between, () => `\n${report}\n\n`),
  );
  writeFileSync(new URL('performance.svg', page), chart(results));
}
