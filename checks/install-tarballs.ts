import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import manualTests from '../apps/manual-tests/package.json' with { type: 'json' };
import { repository, run } from './commands.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** An app outside the repository that has installed the tarballs with npm. */
    app: string;
    tarballs: string[];
  }
}

/** The manual's examples are type-checked with the libraries that they run with. */
const exampleDependencies = Object.entries(manualTests.devDependencies)
  .filter(([name]) => !name.startsWith('@polyvalid/'))
  .map(([name, range]) => `${name}@${range}`);

export default function setup(project: TestProject): () => void {
  const packed = join(repository, 'packed');
  rmSync(packed, { recursive: true, force: true });
  run(repository, 'pnpm', 'run', 'pack');
  const tarballs = readdirSync(packed).map((name) => join(packed, name));

  const app = realpathSync(mkdtempSync(join(tmpdir(), 'polyvalid-app-')));
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  run(app, 'npm', 'install', '--no-audit', ...tarballs, 'react-hook-form');
  run(app, 'npm', 'install', '--no-audit', 'typescript@5.4', ...exampleDependencies);

  project.provide('app', app);
  project.provide('tarballs', tarballs);
  return () => rmSync(app, { recursive: true, force: true });
}
