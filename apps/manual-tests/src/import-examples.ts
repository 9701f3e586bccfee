import { join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { addressOf, exampleAt, importedBy, readExamples, REPOSITORY, type Example } from './examples.ts';

/** No such folder exists. Examples seem to be in it so that they find this package's dependencies. */
const FOLDER = normalizePath(join(import.meta.dirname, '../examples'));

/** Matches an example's module id, and captures its address. */
export const EXAMPLE_ID = /\/manual-tests\/examples\/(.+)\.tsx?$/;

function exampleOf(id: string | undefined): Example | undefined {
  const address = id && EXAMPLE_ID.exec(id)?.[1];
  return address ? exampleAt(readExamples(), address) : undefined;
}

/** The module id of an example, for a dynamic import. */
export function idOf(example: Example): string {
  return `${FOLDER}/${addressOf(example)}.${example.extension}`;
}

/** Lets a test or the site import `manual:docs/index.md/checkout`, and an example import another as `./checkout`. */
export function importExamples(): Plugin {
  return {
    name: 'import-examples',
    enforce: 'pre',
    resolveId(source, importerId) {
      if (EXAMPLE_ID.test(source)) return source;
      if (source.startsWith('manual:'))
        return idOf(exampleAt(readExamples(), source.slice('manual:'.length)));
      const importer = exampleOf(importerId);
      if (!importer) return undefined;
      if (source.startsWith('./'))
        return idOf(importedBy(readExamples(), importer, source.slice('./'.length)));
      // The site's Vite looks for packages only from a file that exists.
      return this.resolve(source, join(FOLDER, '../package.json'), { skipSelf: true });
    },
    load(id) {
      const example = exampleOf(id);
      if (example) this.addWatchFile(join(REPOSITORY, example.page));
      return example?.source;
    },
  };
}
