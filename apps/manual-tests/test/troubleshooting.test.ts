import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../src/examples.ts';

const THROWN = /(?:throw new \w*Error|return new \w*Error|super|console\.warn)\(\s*(['`])(.+?)\1/g;

// An assertion's error speaks for itself, and a draft turns the errors of its stored values into a `status`.
const LEFT_OUT = /\.test|^testing|stored-values/;

const page = readFileSync(join(REPOSITORY, 'docs/troubleshooting.md'), 'utf8');

function messagesOf(name) {
  const folder = join(REPOSITORY, 'packages', name, 'src');
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !LEFT_OUT.test(file))
    .flatMap((file) =>
      Array.from(readFileSync(join(folder, file), 'utf8').matchAll(THROWN), (one) => one[2]),
    );
}

/** The page writes `…` for each part that is filled in. */
const messages = ['core', 'resolver'].flatMap(messagesOf).map((text) => text.replace(/\$\{.*?\}/g, '…'));
const quotes = page.match(/(?<=^\| `)[^`]+|(?<=```text\n).+/gm);

const longestPart = (text) => text.split('…').sort((a, b) => b.length - a.length)[0];

test('every error that the packages throw or log is on the page', () => {
  expect(messages.length).toBeGreaterThan(20);
  expect(messages.filter((text) => !page.includes(longestPart(text)))).toEqual([]);
});

test('every error on the page is one of theirs', () => {
  expect(quotes.length).toBeGreaterThan(20);
  expect(quotes.filter((quote) => !messages.some((text) => text.includes(longestPart(quote))))).toEqual([]);
});
