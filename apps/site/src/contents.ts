import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './addresses.ts';

/** A page of the manual. */
export interface ManualPage {
  title: string;
  /** Its file's name in docs/. */
  file: string;
}

const FIRST_PAGE: ManualPage = { title: 'Get started', file: 'index.md' };

/** The manual's pages: the first page, and then those of the README's table, in its order. */
export function manualPages(): ManualPage[] {
  const readme = readFileSync(join(REPOSITORY, 'README.md'), 'utf8');
  const section = readme.split(/^## /m).find((text) => text.startsWith('Manual')) ?? '';
  const rows = section.matchAll(/^\| \[(.+?)\]\(docs\/([^)#]+\.md)\)/gm);
  const listed = Array.from(rows, ([, title, file]) => ({ title: title!, file: file! }));
  return [FIRST_PAGE, ...listed.filter(({ file }) => file !== FIRST_PAGE.file)];
}
