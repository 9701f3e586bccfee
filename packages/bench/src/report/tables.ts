import { speedRatio, type Contest, type Times } from '../measure/contests.js';
import type { Scaling } from '../measure/scaling.js';
import { workloads } from '../workloads.js';

type Row = (string | number)[];

const cell = (value: string | number): string =>
  typeof value === 'string'
    ? value
    : value.toLocaleString(
        'en',
        value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
      );

/** A Markdown table, whose columns after the first are set to the right. */
export function table(header: string[], rows: Row[]): string {
  const rule = header.map((_, i) => (i === 0 ? '---' : '--:'));
  return [header, rule, ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
}

export function contestSection(contest: Contest, times: Times): string {
  const names = workloads.map(({ name }) => name);
  const { title, ours, peers, others } = contest;
  const rows: Row[] = [ours, ...peers, ...others].map((library) => [
    library,
    ...names.map((name) => times[library]![name]!),
  ]);
  rows.push([
    `**Fastest peer ÷ ${ours}**`,
    ...names.map((name) => `**${speedRatio(contest, times, name).toFixed(2)}×**`),
  ]);
  return `### ${title}\n\n${table(['µs a call', ...names], rows)}`;
}

export function scalingSection({
  nsPerStep,
  bytesPerStep,
  nsPerDispatch,
  nsPerRow,
  heapKb,
}: Scaling): string {
  const lengths = ['1,000 steps', '10,000', '100,000'];
  return [
    '### Scaling',
    table(['ns a step', ...lengths], nsPerStep),
    table(
      ['Bytes a step held by the result', ...lengths],
      bytesPerStep.map(([label, ...bytes]) => [label, ...bytes.map(Math.round)]),
    ),
    table(['ns a step', '4 variants', '200 variants'], nsPerDispatch),
    table(['ns a row, of 1,000', 'default', 'compiled'], nsPerRow),
    table(['kB, typing into an async check', '1,000 keystrokes', '5,000', '10,000'], heapKb),
  ].join('\n\n');
}

export function sizeSection(sizes: [name: string, bytes: number][]): string {
  return `### Size\n\n${table(
    ['With its resolver', 'kB, minified and gzipped'],
    sizes.map(([name, bytes]) => [name, (bytes / 1000).toFixed(1)]),
  )}`;
}
