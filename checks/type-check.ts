import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository, run } from './commands.ts';

/** The oldest TypeScript that users may have, which the app installs, and the one that the project uses. */
export type Compiler = '5.4' | 'newest';

/** Writes files into a new folder of the app, compiles them strictly, and returns the compiler's output. */
export function compileIn(
  app: string,
  folder: string,
  files: Record<string, string>,
  compiler: Compiler,
  options: Record<string, unknown> = {},
): string {
  const cwd = join(app, folder);
  mkdirSync(cwd);
  for (const [name, source] of Object.entries(files)) writeFileSync(join(cwd, name), source);
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    jsx: 'react-jsx',
    types: [],
    strict: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: true,
    ...options,
  };
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return run(cwd, join(compiler === 'newest' ? repository : app, 'node_modules/.bin/tsc'));
}
