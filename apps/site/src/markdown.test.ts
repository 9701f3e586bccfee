import { createMarkdownRenderer, disposeMdItInstance } from 'vitepress';
import { expect, test } from 'vitest';
import { markdownOptions } from './markdown.ts';

async function render(text, sourceUrl) {
  disposeMdItInstance();
  return (await createMarkdownRenderer('.', markdownOptions(sourceUrl)))
    .render(text, { relativePath: 'index.md' })
    .trim();
}

test.each([
  ['a {{ b }}', '<p>a &#123;&#123; b }}</p>'],
  ['`style={{ a }}`', '<p><code>style=&#123;&#123; a }}</code></p>'],
  ['    {{ a }}', '<pre><code>&#123;&#123; a }}\n</code></pre>'],
  ['Scope<T>', '<p>Scope&lt;T&gt;</p>'],
  ['<T>', '<p>&lt;T&gt;</p>'],
  ['Use {PropertyName}', '<p>Use {PropertyName}</p>'],
  ['<!-- figures -->', '<p></p>'],
  ['The [licence](../LICENSE).', '<p>The licence.</p>'],
])('%s is shown as the repository shows it', async (text, html) => {
  expect(await render(text)).toBe(html);
});

test('a heading has the anchor that it has in the repository', async () => {
  expect(await render("## A server's errors")).toContain('id="a-servers-errors"');
});

test('a link out of docs/ goes to the repository', async () => {
  expect(await render('[a](../README.md#limits)', 'https://example.com/blob/main')).toContain(
    'href="https://example.com/blob/main/README.md#limits"',
  );
});

test('a marker runs the printed example that exports its component', async () => {
  expect(await render('<!-- live: Checkout onOrder -->')).toBe(
    `<LiveExample :load="() => import('manual:docs/index.md/checkout')" component="Checkout" handler="onOrder" />`,
  );
});

test.each([
  ['<!-- live: Checkin onOrder -->', /exports a component called Checkin/],
  ['<!-- live: Checkout onSave -->', /no prop called onSave/],
  ['<!-- live: Checkout -->', /must read/],
])('%s is refused', async (text, message) => {
  await expect(render(text)).rejects.toThrow(message);
});
