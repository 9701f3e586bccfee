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
      'all.ts': ['', '/testing', '/compile', '/local', '/locales/de']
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

  test.each([
    [
      'a child of the wrong type',
      `validator<{ home: Address }>((v) => v.ruleFor((x) => x.home).setValidator(any));`,
      /'Validator<Step,.*"the validator must be for this type:", Address,/,
    ],
    [
      'a variant of the wrong type',
      `polymorphic<Step>().on('kind', { person: any, vehicle: validator<Address>(() => {}) });`,
      /'Validator<Address,.*"the validator must be for this type:", { kind: "vehicle"/,
    ],
    [
      'a misspelt variant',
      `polymorphic<Step>().on('kind', { person: any, car: any });`,
      /'"?car"?' does not exist in type 'OneForEachTag<"person" \| "vehicle",/,
    ],
  ])('the first line of the error for %s names the cause', (name, line, cause) => {
    const files = { 'mistake.ts': `${header}interface Address { zip: string }\n${line}` };
    const firstLine = new RegExp(`mistake\\.ts\\(5,\\d+\\): error .*${cause.source}`);
    expect(() => compileIn(app, `${name.replaceAll(' ', '-')}-${compiler}`, files, compiler)).toThrow(
      firstLine,
    );
  });

  test('chains narrow, and a cleaned value has its type', () => {
    const source = `${header}
      export const age: number | null = validator<{ age: number | null }>((v) => {
        v.ruleFor('age').asNumber().optional().integer().must((age) => age > 0);
        v.ruleFor('age').cascade('stop').notNull().must((age) => age > 0);
        // @ts-expect-error the chain goes on after notNull
        v.ruleFor('age').notNull().must((age) => age > 0);
      }).validate(null).value.age;`;
    expect(compileIn(app, `narrow-${compiler}`, { 'narrow.ts': source }, compiler)).toBe('');
  });
});
