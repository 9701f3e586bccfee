import { parseArgs } from 'node:util';

const USAGE = `Usage: pnpm bench:browser [options]

  --scene a,b       Only these scenes
  --contender a,b   Only these contenders
  --rows 1000,8000  The lengths of the list (default 1000)
  --rounds 3        The samples behind each median (default 3)
  --write           Also put the tables into docs/performance.md
  --profile         In place of the tables, the functions with the most self time, and files for DevTools`;

/** What the command line asks for. */
export interface Options {
  scene?: string;
  contender?: string;
  rowCounts: number[];
  rounds: number;
  write: boolean;
  profile: boolean;
}

function count(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes a whole number from 1 up, not "${text}".`);
  return Number(text);
}

/** Reads the command line. `--help` prints the options and exits. */
export function readOptions(): Options {
  const { values } = parseArgs({
    options: {
      scene: { type: 'string' },
      contender: { type: 'string' },
      rows: { type: 'string', default: '1000' },
      rounds: { type: 'string', default: '3' },
      write: { type: 'boolean', default: false },
      profile: { type: 'boolean', default: false },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit();
  }
  return {
    scene: values.scene,
    contender: values.contender,
    rowCounts: values.rows.split(',').map((text) => count('rows', text)),
    rounds: count('rounds', values.rounds),
    write: values.write,
    profile: values.profile,
  };
}

/** The names that an option lists, or all of them if it was left out. */
export function chosen(option: string, list: string | undefined, known: string[]): string[] {
  const names = list?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} takes ${known.join(', ')}; not "${unknown}".`);
  return names;
}
