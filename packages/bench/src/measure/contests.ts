import type { LibraryName } from '../libraries/index.js';
import type { Use } from './calls.js';

/** One table of the report. */
export interface Contest {
  title: string;
  use: Use;
  flags: string[];
  /** The entry that is held against the fastest of `peers`. */
  ours: LibraryName;
  peers: LibraryName[];
  /** Shown, but not compared with. */
  others: LibraryName[];
}

/** µs a call, by library and workload. */
export type Times = Partial<Record<LibraryName, Record<string, number>>>;

const withEval = {
  flags: [],
  ours: 'Polyvalid compiled',
  peers: ['ArkType', 'zod compiled', 'zod', 'valibot', 'fluentvalidation-ts'],
  others: ['Polyvalid'],
} satisfies Partial<Contest>;

export const contests: Contest[] = [
  {
    title: 'Engine, code generation forbidden',
    use: 'engine',
    flags: ['--disallow-code-generation-from-strings'],
    ours: 'Polyvalid',
    peers: ['ArkType', 'zod', 'valibot', 'fluentvalidation-ts'],
    others: [],
  },
  {
    title: 'Engine, code generation allowed',
    use: 'engine',
    ...withEval,
    others: ['Polyvalid', 'straight line'],
  },
  {
    title: 'Cleaning, no code generation',
    use: 'engine',
    flags: ['--disallow-code-generation-from-strings'],
    ours: 'Polyvalid cleaning',
    peers: ['zod cleaning', 'valibot cleaning'],
    others: [],
  },
  { title: 'Resolver, one keystroke', use: 'keystroke', ...withEval },
  { title: 'Resolver, submit', use: 'submit', ...withEval },
];

/** The fastest peer's time divided by ours: above 1, we are faster. */
export function speedRatio({ ours, peers }: Contest, times: Times, workload: string): number {
  return Math.min(...peers.map((peer) => times[peer]![workload]!)) / times[ours]![workload]!;
}
