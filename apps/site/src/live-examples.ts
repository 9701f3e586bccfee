import type { MarkdownRenderer } from 'vitepress';
import { addressOf, readExamples } from '../../manual-tests/src/examples.ts';

/** `<!-- live: Checkout onOrder -->` names a component of the page's examples, and the prop that it submits to. */
const MARKER = /^<!-- live: (\w+) (\w+) -->$/;

function liveExample(page: string, component: string, handler: string): string {
  const example = readExamples().find(
    (one) => one.page === page && one.source.includes(`export function ${component}(`),
  );
  if (!example) throw new Error(`No example in ${page} exports a component called ${component}.`);
  if (!new RegExp(`\\b${handler}\\b`).test(example.source))
    throw new Error(`${component} in ${page} has no prop called ${handler}.`);
  const load = `() => import('manual:${addressOf(example)}')`;
  return `<LiveExample :load="${load}" component="${component}" handler="${handler}" />\n`;
}

/** Runs a printed example where its marker stands. The repository's viewer shows no marker, as it is a comment. */
export function runMarkedExamples(md: MarkdownRenderer): void {
  md.core.ruler.before('drop-comments', 'live-examples', ({ tokens, env }) => {
    tokens.forEach((token, index) => {
      if (token.type !== 'inline' || !token.content.startsWith('<!-- live:')) return;
      const [, component, handler] = MARKER.exec(token.content) ?? [];
      if (!component || !handler)
        throw new Error(`${token.content} must read <!-- live: Component prop -->.`);
      const content = liveExample(`docs/${env.relativePath}`, component, handler);
      Object.assign(token, { type: 'html_block', content, children: null });
      for (const paragraphTag of [tokens[index - 1]!, tokens[index + 1]!]) paragraphTag.hidden = true;
    });
  });
}
