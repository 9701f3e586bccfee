import { afterEach, expect, test, vi } from 'vitest';
import { found } from '../../test/failures.js';
import { builtInChecks } from '../checks/built-in.js';
import { polymorphic, validator } from '../index.js';
import { compile } from './index.js';

const required = (name) => validator((v) => v.ruleFor((x) => x[name]).notEmpty());
const listOf = (item) => validator((v) => v.ruleForEach('steps').setValidator(item));

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('generated code does the work for valid parts, and the original is left as it was', () => {
  const callers = [];
  vi.spyOn(builtInChecks.url, 'test').mockImplementation(
    () => callers.push(/passes\d/.test(new Error().stack)) > 0,
  );
  const rules = listOf(validator((v) => v.ruleFor('a').url()));
  const value = { steps: [{ a: 'x' }] };
  compile(rules).validate(value);
  rules.validate(value);
  expect(callers).toEqual([true, false]);
});

test.each([3, 200])('variants, base rules and checks added later count, among %i variants', (count) => {
  const steps = polymorphic();
  let chain;
  const first = validator((v) => (chain = v.ruleFor('a').notNull()));
  for (let i = 0; i < count; i++) steps.case('kind', `k${i}`, i ? required('other') : first);
  const compiled = compile(compile(listOf(steps)));
  const check = () =>
    found(
      compiled.validate({
        steps: [
          { kind: 'k0', a: '' },
          { kind: 'new', b: '' },
        ],
      }),
    );

  expect(check()).toEqual(['steps[1].kind:unknownVariant']);
  steps.case('kind', 'new', required('b'));
  expect(check()).toEqual(['steps[1].b:notEmpty']);
  chain.notEmpty();
  expect(check()).toEqual(['steps[0].a:notEmpty', 'steps[1].b:notEmpty']);
  steps.base(required('id'));
  expect(check()).toHaveLength(4);
});

test('a compiled polymorphic root sees later variants too', () => {
  const root = polymorphic().case('kind', 'a', required('a'));
  const compiled = compile(root);
  expect(compiled.validate({ kind: 'b' }).isValid).toBe(false);
  root.otherwise('ignore');
  expect(compiled.validate({ kind: 'b' }).isValid).toBe(true);
});

test.each(['"]; globalThis.ran = 1; //', "'", '`${globalThis.ran = 1}`', '\\', '\n\u2028', '*/', '\ud800'])(
  'the key and tag %j stay text',
  (text) => {
    const item = validator((v) => v.ruleFor((x) => x[`${text}2`]).equal(text));
    const compiled = compile(listOf(polymorphic().case(text, text, item)));
    const steps = [text, 'other'].map((value) => ({ [text]: text, [`${text}2`]: value }));
    expect(compiled.validate({ steps }).errors.map((error) => error.path)).toEqual([
      ['steps', 1, `${text}2`],
    ]);
    expect(globalThis.ran).toBeUndefined();
  },
);

test('async rules still run', async () => {
  const compiled = compile(
    listOf(
      validator((v) =>
        v
          .ruleFor('a')
          .notEmpty()
          .mustAsync(async () => false),
      ),
    ),
  );
  expect(found(await compiled.validateAsync({ steps: [{ a: 'x' }] }))).toEqual(['steps[0].a:mustAsync']);
});

test('where code generation is forbidden, compile falls back, and nothing else tries it', () => {
  const forbidden = vi.fn(function () {
    throw new EvalError('forbidden');
  });
  vi.stubGlobal('Function', forbidden);
  const rules = listOf(required('a'));
  const before = found(rules.validate({ steps: [{}] }));
  const triesBefore = forbidden.mock.calls.length;
  const compiled = compile(rules);
  vi.unstubAllGlobals();
  expect([before, triesBefore]).toEqual([['steps[0].a:notEmpty'], 0]);
  expect(compiled).toBe(rules);
});
