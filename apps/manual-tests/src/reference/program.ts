import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SourceFile } from 'typescript/ast';
import { createFileSystemLayer } from 'typescript/fs';
import { API, formatDiagnostics, type Checker } from 'typescript/sync';
import { asFiles, readExamples, REPOSITORY, type Example } from '../examples.ts';

/** What a user can import from. */
export interface EntryPoint {
  specifier: string;
  path: string;
}

/** The packages' sources and the manual's examples, as the compiler sees them. */
export interface ManualProgram {
  checker: Checker;
  entryPoints: (EntryPoint & { file: SourceFile })[];
  examples: (Example & { file: SourceFile })[];
  /** The compiler's errors in the examples, as it prints them. */
  errors: () => string;
  /** The errors that an example's `@ts-expect-error` comments hide. */
  expectedErrors: (example: Example) => string;
  close: () => void;
}

const EXPECT_ERROR = '// @ts-expect-error';

interface Manifest {
  name: string;
  exports: Record<string, { '@polyvalid/source'?: string }>;
}

function entryPointsOf(folder: string): EntryPoint[] {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  return Object.entries(exports).flatMap(([subpath, { '@polyvalid/source': source }]) => {
    if (!source || subpath === './internal') return [];
    const specifier = name + subpath.slice(1);
    if (!source.endsWith('*.ts')) return [{ specifier, path: join(folder, source) }];
    const parent = join(folder, source, '..');
    return readdirSync(parent)
      .filter((file) => /^[\w-]+\.ts$/.test(file))
      .map((file) => ({ specifier: specifier.replace('*', file.slice(0, -3)), path: join(parent, file) }));
  });
}

/** Every public entry point of the two packages. */
export function entryPoints(): EntryPoint[] {
  return ['core', 'resolver'].flatMap((name) => entryPointsOf(join(REPOSITORY, 'packages', name)));
}

/** Starts the compiler. The examples seem to be in a folder of this package, so that they find its dependencies. */
export function openProgram(): ManualProgram {
  const folder = join(REPOSITORY, 'apps/manual-tests/examples');
  const examples = Array.from(asFiles(readExamples()), ([name, example]) => ({
    ...example,
    path: join(folder, name),
  }));
  const unmarked = examples
    .filter(({ source }) => source.includes(EXPECT_ERROR))
    .map(({ path, source }) => ({
      marked: source,
      path: path.replace(/(?=\.tsx?$)/, '-unmarked'),
      source: source.replaceAll(EXPECT_ERROR, '//'),
    }));
  const entries = entryPoints();
  const config = join(folder, 'tsconfig.json');
  const files = [...examples, ...unmarked, ...entries].map(({ path }) => path);

  const api = new API({ cwd: REPOSITORY });
  const fileSystem = createFileSystemLayer([
    [config, JSON.stringify({ extends: '../tsconfig.json', include: [], files })],
    ...[...examples, ...unmarked].map(({ path, source }) => [path, source] as const),
  ]);
  const { program, checker } = api
    .createSnapshot({ openProjects: [config], fileSystem })
    .getConfiguredProject(config)!;
  const withFile = <T extends { path: string }>(item: T): T & { file: SourceFile } => ({
    ...item,
    file: program.getSourceFile(item.path)!,
  });
  const errorsIn = (modules: { path: string }[]): string =>
    formatDiagnostics(
      modules.flatMap(({ path }) => [
        ...program.getSyntacticDiagnostics(path),
        ...program.getSemanticDiagnostics(path),
      ]),
      program,
    );
  return {
    checker,
    entryPoints: entries.map(withFile),
    examples: examples.map(withFile),
    errors: () => errorsIn(examples),
    expectedErrors: ({ source }) => errorsIn(unmarked.filter(({ marked }) => marked === source)),
    close: () => api.close(),
  };
}
