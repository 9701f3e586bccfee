// A process of its own, with `gc` exposed: prints how Polyvalid's cost grows, as JSON.
import { polymorphic, validator, type Validator } from '@polyvalid/core';
import { compile } from '@polyvalid/core/compile';
import { fluentResolver } from '@polyvalid/react-hook-form';
import { wizard } from '../libraries/polyvalid.js';
import { step } from '../workloads.js';
import { resolverOptions } from './calls.js';
import { features, ROWS, type Feature } from './features.js';
import { timeOf } from './timing.js';

/** Rows of a label and its figures. */
export type Rows = [label: string, ...figures: number[]][];

export interface Scaling {
  /** For 1,000, 10,000 and 100,000 steps. */
  nsPerStep: Rows;
  bytesPerStep: Rows;
  /** For 4 and 200 variants. */
  nsPerDispatch: Rows;
  /** By default and compiled. */
  nsPerRow: Rows;
  /** After 1,000, 5,000 and 10,000 keystrokes. */
  heapKb: Rows;
}

type Prepare = <T>(rules: Validator<T>) => Validator<T>;

const engines: Record<'default' | 'compiled', Prepare> = { default: (rules) => rules, compiled: compile };
const scaling: Scaling = { nsPerStep: [], bytesPerStep: [], nsPerDispatch: [], nsPerRow: [], heapKb: [] };

function heapUsed(): number {
  gc!();
  gc!();
  return process.memoryUsage().heapUsed;
}

function bytesHeld(make: () => unknown, count: number): number {
  const before = heapUsed();
  const held = Array.from({ length: count }, make);
  return Math.max(0, heapUsed() - before) / held.length;
}

function expectErrors(found: number, wanted: number): void {
  if (found !== wanted) throw new Error(`${found} failures, not ${wanted}`);
}

async function measureLength(label: string, rules: typeof wizard, valid: boolean): Promise<void> {
  const [times, bytes]: [number[], number[]] = [[], []];
  for (const length of [1000, 10_000, 100_000]) {
    const value = { title: 'Title', steps: Array.from({ length }, (_, i) => step(i, valid)) };
    const call = (): void => expectErrors(rules.validate(value).errors.length, valid ? 0 : length);
    times.push(((await timeOf(call, 1, false)) * 1000) / length);
    // As many results as make 100,000 steps, so that the heap's own noise weighs the same at each length.
    bytes.push(bytesHeld(() => rules.validate(value), 100_000 / length) / length);
  }
  scaling.nsPerStep.push([label, ...times]);
  scaling.bytesPerStep.push([label, ...bytes]);
}

/** With `spread`, the steps use every variant. Without, they use the last four. */
async function measureDispatch(engine: keyof typeof engines, spread: boolean): Promise<void> {
  type Tagged = { kind: string; name: string };
  const times: number[] = [];
  for (const count of [4, 200]) {
    const kinds = Array.from({ length: count }, (_, i) => `kind${i}`);
    const variants = polymorphic<Tagged>();
    for (const kind of kinds)
      variants.case(
        'kind',
        kind,
        validator((v) => v.ruleFor((x) => x.name).length(1, 50)),
      );
    const rules = engines[engine](validator<Tagged[]>((v) => v.ruleForEach((x) => x).setValidator(variants)));
    const steps = Array.from({ length: 1000 }, (_, i) => ({
      kind: kinds.at(-1 - (i % (spread ? count : 4)))!,
      name: 'a',
    }));
    times.push(await timeOf(() => expectErrors(rules.validate(steps).errors.length, 0), 1, false));
  }
  scaling.nsPerDispatch.push([`${engine}, ${spread ? 'all' : 'four'} in use`, ...times]);
}

async function measureFeature({ name, rules, value, locale, failures }: Feature): Promise<void> {
  const times: number[] = [];
  for (const prepare of Object.values(engines)) {
    const prepared = prepare(rules);
    const call = (): void => expectErrors(prepared.validate(value, { locale }).errors.length, failures);
    times.push(((await timeOf(call, 1, false)) * 1000) / ROWS);
  }
  scaling.nsPerRow.push([name, ...times]);
}

/** Each burst of ten keystrokes starts ten requests, of which nine are superseded. */
async function measureTyping(): Promise<void> {
  const rules = validator<{ name: string }>((v) =>
    v.ruleFor((x) => x.name).mustAsync(() => new Promise((answer) => setImmediate(answer, false))),
  );
  const values = { name: '' };
  const options = resolverOptions(['name']);
  const sizes: number[] = [];
  for (let typed = 0; typed < 10_000;) {
    const burst = Array.from({ length: 10 }, async () => {
      values.name = `name ${typed++}`;
      return fluentResolver(rules, { debounceMs: 0 })(values, undefined, options);
    });
    for (const { errors } of await Promise.all(burst)) expectErrors(Object.keys(errors).length, 1);
    if ([1000, 5000, 10_000].includes(typed)) sizes.push(heapUsed() / 1000);
  }
  scaling.heapKb.push(['heap in use', ...sizes]);
}

await measureTyping();
for (const engine of ['default', 'compiled'] as const) {
  const rules = engines[engine](wizard);
  await measureLength(`${engine}, valid`, rules, true);
  await measureLength(`${engine}, all invalid`, rules, false);
}
for (const engine of ['default', 'compiled'] as const) {
  await measureDispatch(engine, false);
  await measureDispatch(engine, true);
}
for (const feature of features) await measureFeature(feature);
console.log(JSON.stringify(scaling));
