import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRuleSnippet, moduleOfSnippet } from './rule-snippet.ts';

/** A `ts` or `tsx` block of the manual. */
export interface Example {
  /** The Markdown file, from the repository's root. */
  page: string;
  /** The heading that it stands under. */
  heading: string;
  /** `checkout` if its first line is `// checkout.tsx`. Otherwise its last export, or else its position on the page. */
  name: string;
  extension: string;
  source: string;
}

export const REPOSITORY = join(import.meta.dirname, '../../..');

/** Matches the name in `from './checkout'`. */
export const RELATIVE_IMPORT = /(?<=(?:from|import) '\.\/)[^']+/g;

const HEADING_OR_BLOCK = /^#+ ([^\n]+)|^```(\w*)\n(.*?)^```/gms;

function nameOf(block: string): string | undefined {
  const fileName = /^\/\/ ([\w.-]+)\.tsx?\n/.exec(block)?.[1];
  return fileName ?? [...block.matchAll(/^export (?:async )?(?:function|const|class) (\w+)/gm)].at(-1)?.[1];
}

function examplesOn(page: string): Example[] {
  const examples: Example[] = [];
  let heading = '';
  const parts = readFileSync(join(REPOSITORY, page), 'utf8').matchAll(HEADING_OR_BLOCK);
  for (const [, title, extension, block = ''] of parts) {
    heading = title ?? heading;
    if (extension !== 'ts' && extension !== 'tsx') continue;
    const name = nameOf(block) ?? `${examples.length + 1}`;
    const source = isRuleSnippet(block) ? moduleOfSnippet(block) : block;
    examples.push({ page, heading, name, extension, source });
  }
  return examples;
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

/** The examples as the files of one folder, by name. Each import has an extension, as Node's resolution wants. */
export function asFiles(examples: Example[]): Map<string, Example> {
  const moduleOf = (example: Example): string =>
    `${example.page.replace(/\W/g, '-')}-${examples.indexOf(example)}-${example.name}`;
  return new Map(
    examples.map((example) => {
      const renamed = (name: string): string => `${moduleOf(importedBy(examples, example, name))}.js`;
      const source = example.source.replace(RELATIVE_IMPORT, renamed);
      return [`${moduleOf(example)}.${example.extension}`, { ...example, source }];
    }),
  );
}
