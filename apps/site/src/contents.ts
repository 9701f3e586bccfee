import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './addresses.ts';

/** A page of the manual. */
export interface ManualPage {
  title: string;
  /** Its file's name in docs/. */
  file: string;
}

/** A group of the sidebar. */
export interface ManualGroup {
  title: string;
  pages: ManualPage[];
}

/** The groups that the first page lists under "The manual", so that the repository and the site have one list. */
export function manualGroups(): ManualGroup[] {
  const firstPage = readFileSync(join(REPOSITORY, 'docs/index.md'), 'utf8');
  const section = firstPage.split(/^## /m).find((text) => text.startsWith('The manual')) ?? '';
  return Array.from(section.matchAll(/^- \*\*(.+?):\*\*(.*(?:\n  .*)*)/gm), ([, title, links]) => ({
    title: title!,
    pages: Array.from(links!.matchAll(/\[(.+?)\]\((.+?)\)/g), ([, name, file]) => ({
      title: name!,
      file: file!,
    })),
  }));
}

/** The pages of the sidebar, in its order. */
export function manualPages(): ManualPage[] {
  return manualGroups().flatMap(({ pages }) => pages);
}
