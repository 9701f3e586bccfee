import { posix } from 'node:path';
import { slug } from 'github-slugger';
import type { MarkdownOptions, MarkdownRenderer } from 'vitepress';
import { runMarkedExamples } from './live-examples.ts';

/** Vue would run `{{ this }}` and take `<T>` for a component. In the manual they are text. */
function keepTextAsText(md: MarkdownRenderer): void {
  md.set({ html: false });
  for (const type of ['text', 'code_inline', 'code_block']) {
    const render = md.renderer.rules[type]!;
    md.renderer.rules[type] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;');
  }
  // With HTML off, a comment would show.
  md.core.ruler.after('block', 'drop-comments', ({ tokens }) => {
    for (const token of tokens) {
      if (token.type === 'inline') token.content = token.content.replace(/^<!--.*?-->$/gms, '');
    }
  });
}

/** Files outside docs/ are not on the site. A link to one goes to the repository, or becomes text if that is unknown. */
function linkToRepository(md: MarkdownRenderer, sourceUrl: string | undefined): void {
  md.core.ruler.push('link-to-repository', ({ tokens }) => {
    for (const children of tokens.map((token) => token.children ?? [])) {
      children.forEach((token, index) => {
        const href = token.type === 'link_open' && token.attrGet('href');
        if (!href || !href.startsWith('../')) return;
        if (sourceUrl) {
          token.attrSet('href', `${sourceUrl.replace(/\/$/, '')}/${posix.join('docs', href)}`);
          return;
        }
        const close = children.slice(index).find(({ type }) => type === 'link_close')!;
        for (const end of [token, close]) Object.assign(end, { type: 'text', content: '' });
      });
    }
  });
}

/** Makes the site read Markdown as the repository's viewer does. `sourceUrl` is where that shows the files. */
export function markdownOptions(sourceUrl?: string): MarkdownOptions {
  return {
    anchor: { slugify: (heading) => slug(heading) },
    // It would swallow a placeholder such as {PropertyName} at the end of a line or a cell.
    attrs: { disable: true },
    config(md) {
      keepTextAsText(md);
      runMarkedExamples(md);
      linkToRepository(md, sourceUrl);
    },
  };
}
