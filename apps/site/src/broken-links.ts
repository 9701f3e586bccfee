import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { MarkdownRenderer } from 'vitepress';

type Token = ReturnType<MarkdownRenderer['parse']>[number];

function tokensOf(md: MarkdownRenderer, file: string): Token[] {
  return md.parse(readFileSync(file, 'utf8'), {}).flatMap((token) => [token, ...(token.children ?? [])]);
}

function leadsSomewhere(md: MarkdownRenderer, target: URL): boolean {
  if (target.protocol !== 'file:') return true;
  const file = fileURLToPath(target);
  if (!existsSync(file)) return false;
  if (!target.hash || !file.endsWith('.md')) return true;
  const anchor = decodeURIComponent(target.hash.slice(1));
  return tokensOf(md, file).some((token) => token.type === 'heading_open' && token.attrGet('id') === anchor);
}

/** A Markdown file's links and images whose file or heading does not exist. Other sites are not asked. */
export function brokenLinks(md: MarkdownRenderer, file: string): string[] {
  return tokensOf(md, file)
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((address) => !leadsSomewhere(md, new URL(address, pathToFileURL(file))));
}
