import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { repository } from './commands.ts';
import { compileIn } from './type-check.ts';

const app = inject('app');
const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

const header = `import { polymorphic, validator, type RuleChain, type Validator } from '@polyvalid/core';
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

// Every field has a name of its own, so that no variant can reuse the work done for another.
const KINDS = [
  { type: 'string', start: `''`, check: 'length(1, 5)', component: 'Text' },
  { type: 'number', start: '0', check: 'integer()', component: 'Count' },
  { type: 'Date | null', start: 'null', check: 'notEmpty()', component: 'Day' },
];
const fieldsOf = (variant, line) => times(30, (i) => line(`field${variant}_${i}`, KINDS[i % 3]));

const scoped = `import { polymorphic, validator } from '@polyvalid/core';
  import { useControlledField, useField, useFluentForm, useList, useVariant, type Scope } from '@polyvalid/react-hook-form';
  ${times(30, (i) => `interface V${i} { kind: 'k${i}'; ${fieldsOf(i, (name, { type }) => `${name}: ${type};`)} }`)}
  type Step = ${times(30, (i) => `| V${i}`)};
  const rules = validator<{ steps: Step[] }>((v) => {
    v.ruleForEach((x) => x.steps).setValidator(polymorphic<Step>().on('kind', {
      ${times(30, (i) => `k${i}: validator((w) => { ${fieldsOf(i, (name, { check }) => `w.ruleFor((x) => x.${name}).${check};`)} }),`)}
    }));
  });
  const Text = ({ scope }: { scope: Scope<string | undefined> }) => <input {...useField(scope).input} />;
  const Count = ({ scope }: { scope: Scope<number> }) => <input {...useField(scope).input} />;
  const Day = ({ scope }: { scope: Scope<Date | null> }) => <p>{useControlledField(scope).value?.getDate()}</p>;
  ${times(30, (i) => `const Fields${i} = ({ scope }: { scope: Scope<V${i}> }) => <>${fieldsOf(i, (name, { component }) => `<${component} scope={scope.at('${name}')} />`)}</>;`)}
  function StepFields({ scope }: { scope: Scope<Step> }) {
    const step = useVariant(scope, 'kind', {
      ${times(30, (i) => `k${i}: { ${fieldsOf(i, (name, { start }) => `${name}: ${start},`)} },`)}
    });
    return <><select {...step.select} />${times(30, (i) => `{step.tag === 'k${i}' && <Fields${i} scope={step.scope} />}`)}</>;
  }
  export function Steps() {
    const { scope, handleSubmit } = useFluentForm({ validator: rules, defaultValues: { steps: [] } });
    const { rows } = useList(scope.at('steps'));
    return <form onSubmit={handleSubmit(console.log)}>{rows.map((row) => <StepFields key={row.key} scope={row.scope} />)}</form>;
  }`;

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
  function instantiationsOf(name, source) {
    const options = { extendedDiagnostics: true };
    const output = compileIn(app, `${name}-${compiler}`, { [`${name}.tsx`]: source }, compiler, options);
    return Number(/Instantiations:\s+(\d+)/.exec(output)[1]);
  }

  test('50 fields, 20 variants and a recursive type are little work', () => {
    expect(instantiationsOf('large', large)).toBeLessThan(200_000);
  });

  test('a form of 30 variants of 30 fields, each drawn by its scope, is little work', () => {
    expect(instantiationsOf('scoped', scoped)).toBeLessThan(230_000);
  });

  // A line that is marked as an error, and compiles, is itself an error.
  test("the scopes' type tests hold for the packed declarations", () => {
    const source = readFileSync(join(repository, 'packages/resolver/src/react/scope.test-d.tsx'), 'utf8');
    expect(source).toContain('@ts-expect-error');
    const files = { 'scopes.tsx': source.replace("'../index.js'", "'@polyvalid/react-hook-form'") };
    expect(compileIn(app, `scopes-${compiler}`, files, compiler)).toBe('');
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
    [
      'a fragment called on an optional field',
      `const code = <T>(rule: RuleChain<T, string>) => rule.length(3); validator<{ a?: string }>((v) => code(v.ruleFor('a')));`,
      /\(4,\d+\).*\n.*pass a fragment to \.use\(\)/,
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
    [
      'relevance on a required field',
      `validator<Address>((v) => v.ruleFor((x) => x.zip).relevantWhen(() => true));`,
      /make it optional in its type/,
    ],
    [
      "a conversion of a field typed as a picker's date",
      `validator<{ at: { toJSDate(): Date } | null }>((v) => v.ruleFor((x) => x.at).asDate());`,
      /type this field as Date/,
    ],
  ])('the first line of the error for %s names the cause', (name, line, cause) => {
    const files = { 'mistake.ts': `${header}interface Address { zip: string }\n${line}` };
    const firstLine = new RegExp(`mistake\\.ts\\(5,\\d+\\): error .*${cause.source}`);
    expect(() => compileIn(app, `${name.replaceAll(' ', '-')}-${compiler}`, files, compiler)).toThrow(
      firstLine,
    );
  });

  test('the type tests of blanks, days, relevance and fragments hold for the packed declarations', () => {
    const source = readFileSync(join(repository, 'packages/core/src/builder/field-types.test-d.ts'), 'utf8');
    const files = { 'fields.ts': source.replace("'../index.js'", "'@polyvalid/core'") };
    expect(compileIn(app, `fields-${compiler}`, files, compiler)).toBe('');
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
