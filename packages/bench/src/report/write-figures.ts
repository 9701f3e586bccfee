import { readFileSync, writeFileSync } from 'node:fs';

/** The manual's page of figures. */
export const PAGE = new URL('../../../../docs/performance.md', import.meta.url);

/** Replaces what stands between `<!-- name figures -->` and the next `<!-- end of figures -->`. */
export function writeFigures(name: 'browser' | 'engine', report: string): void {
  const page = readFileSync(PAGE, 'utf8');
  const between = new RegExp(`(?<=<!-- ${name} figures -->\n).*?(?=<!-- end of figures -->)`, 's');
  if (!between.test(page)) throw new Error(`performance.md has no place for the ${name} figures.`);
  writeFileSync(
    PAGE,
    page.replace(between, () => `\n${report}\n\n`),
  );
}
