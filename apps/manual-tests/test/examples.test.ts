import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addressOf, exampleAt, importedBy, readExamples, RELATIVE_IMPORT } from '../src/examples.ts';
import { idOf } from '../src/import-examples.ts';

const examples = readExamples();
const isTest = ({ name }) => name.endsWith('.test');
const load = (example) => import(/* @vite-ignore */ idOf(example));

// An example whose first line is `// name.test.tsx` declares tests of its own.
describe.each(examples.filter(isTest))('$page: $name', async (example) => {
  await load(example);
});

test('every tsx example is a test, or is imported by one', () => {
  const tests = readdirSync(import.meta.dirname).filter((name) => /\.test\.tsx?$/.test(name));
  const addresses = tests.flatMap(
    (name) =>
      readFileSync(join(import.meta.dirname, name), 'utf8').match(/(?<=^(?:import|}).* 'manual:)[^']+/gm) ??
      [],
  );
  const reached = new Set([
    ...examples.filter(isTest),
    ...addresses.map((address) => exampleAt(examples, address)),
  ]);
  // A set's loop also visits what is added during it.
  for (const example of reached) {
    for (const name of example.source.match(RELATIVE_IMPORT) ?? [])
      reached.add(importedBy(examples, example, name));
  }
  const untested = examples.filter((example) => example.extension === 'tsx' && !reached.has(example));
  expect(untested.map(addressOf)).toEqual([]);
});

// The compiler silently skips a component that breaks one of React's rules.
test.each(examples.filter((example) => example.extension === 'tsx' && !isTest(example)))(
  '$page: the React Compiler compiles the components of $name',
  async (example) => {
    const components = Object.entries(await load(example)).filter(([name]) => /^[A-Z][a-z]/.test(name));
    expect(components).not.toEqual([]);
    for (const [, component] of components) expect(String(component)).toContain('$[0]');
  },
);
