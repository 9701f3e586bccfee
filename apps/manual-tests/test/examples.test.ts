import { describe, expect, test } from 'vitest';
import { addressOf, readExamples } from '../src/examples.ts';
import { idOf } from '../src/import-examples.ts';

const examples = readExamples();
const isTest = ({ name }) => name.endsWith('.test');
const load = (example) => import(/* @vite-ignore */ idOf(example));

// An example whose first line is `// name.test.tsx` declares tests of its own.
for (const example of examples.filter(isTest)) describe(`${addressOf(example)}`, () => load(example));

// The compiler silently skips a component that breaks one of React's rules.
test.each(examples.filter((example) => example.extension === 'tsx' && !isTest(example)))(
  '$page: the React Compiler compiles the components of $name',
  async (example) => {
    const components = Object.entries(await load(example)).filter(([name]) => /^[A-Z][a-z]/.test(name));
    expect(components).not.toEqual([]);
    for (const [, component] of components) expect(String(component)).toContain('$[0]');
  },
);
