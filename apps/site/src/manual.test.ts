import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createMarkdownRenderer } from 'vitepress';
import { expect, onTestFinished, test } from 'vitest';
import { REPOSITORY } from './addresses.ts';
import { brokenLinks } from './broken-links.ts';
import { manualPages } from './contents.ts';
import { markdownOptions } from './markdown.ts';

// Links out of docs/ are left as they are written, so that they are checked too.
const md = await createMarkdownRenderer(REPOSITORY, { ...markdownOptions(), config: undefined });

const docs = readdirSync(join(REPOSITORY, 'docs'), { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.md'),
);
const readmes = ['packages', 'apps']
  .flatMap((group) => readdirSync(join(REPOSITORY, group)).map((name) => `${group}/${name}/README.md`))
  .filter((file) => existsSync(join(REPOSITORY, file)));

// CONTRIBUTING links to these.
const FOR_MAINTAINERS = ['architecture.md', 'demo.md'];

test("the first page's list, and so the sidebar, has every page for users once", () => {
  const listed = manualPages().map(({ file }) => file);
  expect([...listed, ...FOR_MAINTAINERS].sort()).toEqual(docs.toSorted());
});

test.each(['README.md', 'CONTRIBUTING.md', ...readmes, ...docs.map((name) => `docs/${name}`)])(
  '%s has no broken link',
  (file) => {
    expect(brokenLinks(md, join(REPOSITORY, file))).toEqual([]);
  },
);

test('a missing file, image or heading is a broken link', () => {
  const folder = mkdtempSync(join(tmpdir(), 'polyvalid-links-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'b.md'), "# A server's `errors`");
  writeFileSync(
    join(folder, 'a.md'),
    `# Top

[a](#top) [b](b.md#a-servers-errors) [c](https://example.com) \`[d](code.md)\`

[e](#bottom) [f](b.md#top) [g](../gone.md) ![h](gone.png)`,
  );
  expect(brokenLinks(md, join(folder, 'a.md'))).toEqual(['#bottom', 'b.md#top', '../gone.md', 'gone.png']);
});
