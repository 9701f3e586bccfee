import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A `ts` or `tsx` block of the manual. */
export interface Example {
  /** The Markdown file, from the repository's root. */
  page: string;
  /** `checkout` if its first line is `// checkout.tsx`. Otherwise its last export, or else its position on the page. */
  name: string;
  extension: string;
  source: string;
}

export const REPOSITORY = join(import.meta.dirname, '../../..');

/** Matches the name in `from './checkout'`. */
export const RELATIVE_IMPORT = /(?<=(?:from|import) '\.\/)[^']+/g;

function examplesOn(page: string): Example[] {
  const blocks = readFileSync(join(REPOSITORY, page), 'utf8').matchAll(/^```(tsx?)\n(.*?)^```/gms);
  return Array.from(blocks, ([, extension = '', source = ''], index) => {
    const fileName = /^\/\/ ([\w.-]+)\.tsx?\n/.exec(source)?.[1];
    const lastExport = [...source.matchAll(/^export (?:async )?(?:function|const|class) (\w+)/gm)].at(
      -1,
    )?.[1];
    return { page, name: fileName ?? lastExport ?? `${index + 1}`, extension, source };
  });
}

/** Every example in the READMEs and in docs/. */
export function readExamples(): Example[] {
  const docs = readdirSync(join(REPOSITORY, 'docs')).filter((name) => name.endsWith('.md'));
  const readmes = ['README.md', 'packages/core/README.md', 'packages/resolver/README.md'];
  return [...readmes, ...docs.map((name) => `docs/${name}`)].flatMap(examplesOn);
}

/** What a test imports it by, after `manual:`. */
export function addressOf({ page, name }: Example): string {
  return `${page}/${name}`;
}

function theOnly(found: Example[], wanted: string): Example {
  if (found.length === 1) return found[0]!;
  throw new Error(
    `The manual has ${found.length} examples called ${wanted}. Name one with a first line: // name.tsx`,
  );
}

/** The example at an address, such as `docs/index.md/checkout`. */
export function exampleAt(examples: Example[], address: string): Example {
  return theOnly(
    examples.filter((example) => addressOf(example) === address),
    address,
  );
}

/** The example that `./name` means: the one on the importer's page, or else the one on another page. */
export function importedBy(examples: Example[], importer: Example, name: string): Example {
  const named = examples.filter((example) => example.name === name);
  const near = named.filter(({ page }) => page === importer.page);
  return theOnly(near.length ? near : named, name);
}
