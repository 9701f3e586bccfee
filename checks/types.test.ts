import { describe, expect, inject, test } from 'vitest';
import { compileIn } from './type-check.ts';

const app = inject('app');
const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

const header = `import { polymorphic, validator, type Validator } from '@polyvalid/core';
  type Step = { kind: 'person'; firstName: string; age: number } | { kind: 'vehicle'; model: string };
  const any = validator<Step>(() => {});\n`;

const large = `${header}
  import { errorAt, useFluentForm } from '@polyvalid/react-hook-form';
  type Variant = ${times(20, (i) => `| { kind: 'k${i}'; text${i}: string; count${i}: number }`)};
  interface Form { ${times(50, (i) => `field${i}: ${['string', 'number', 'Date | null'][i % 3]};`)} steps: Variant[] }
  const form = validator<Form>((v) => {
    ${times(50, (i) => `v.ruleFor(${i % 2 ? `'field${i}'` : `(x) => x.field${i}`}).notEmpty().lessThan((x) => x.field${i}).when((x) => x.field0);`)}
    v.ruleForEach((x) => x.steps).setValidator(polymorphic<Variant>().on('kind', {
      ${times(20, (i) => `k${i}: validator((w) => [w.ruleFor((x) => x.text${i}).length(1, 5), w.ruleFor('count${i}').integer()]),`)}
    }));
  });
  export const useLarge = () => errorAt(useFluentForm({ validator: form }).formState.errors, 'steps.3.text7');
  interface Tree { name: string; parent?: Tree; left?: Tree; right?: Tree; children: Tree[] }
  export const tree: Validator<Tree> = validator((v) => {
    v.ruleFor('left.right.parent.children.0.left.name').notEmpty();
    v.ruleForEach((x) => x.children).setValidator(() => tree);
  });`;

describe.each(['5.4', 'newest'])('TypeScript %s', (compiler) => {
  test('the declarations themselves have no errors', () => {
    const files = {
      'all.ts': ['', '/testing', '/compile', '/locales/de']
        .map((entry) => `export * from '@polyvalid/core${entry}';`)
        .join(''),
    };
    const options = { skipLibCheck: false, exactOptionalPropertyTypes: true };
    expect(compileIn(app, `declarations-${compiler}`, files, compiler, options)).toBe('');
  });

  // Instantiations are a count of the checker's work that is the same on every machine.
  test('50 fields, 20 variants and a recursive type are little work', () => {
    const output = compileIn(app, `large-${compiler}`, { 'large.ts': large }, compiler, {
      extendedDiagnostics: true,
    });
    expect(Number(/Instantiations:\s+(\d+)/.exec(output)[1])).toBeLessThan(200_000);
  });

  test.each([
    [
      'a missing variant',
      `polymorphic<Step>().on('kind', { person: any });`,
      /\(4,\d+\).*Property '"?vehicle"?' is missing/s,
    ],
    [
      'a wrong property',
      `validator<Step>((v) => v.ruleFor((x) => x.knid));`,
      /\(4,43\).*Property 'knid' does not exist/,
    ],
    [
      'a wrong path',
      `validator<{ a: { zip: 1 } }>((v) => v.ruleFor('a.zap'));`,
      /\(4,\d+\).*'"a.zap"' is not assignable to parameter of type '"a.zip"'/s,
    ],
    [
      'a check on the wrong type',
      `validator<{ a: number }>((v) => v.ruleFor('a').length(1));`,
      /\(4,48\).*Property 'length' does not exist/,
    ],
  ])('the error for %s names it', (name, line, message) => {
    const folder = `${name.replaceAll(' ', '-')}-${compiler}`;
    expect(() => compileIn(app, folder, { 'mistake.ts': header + line }, compiler)).toThrow(message);
  });
});
