import { expect, test, vi } from 'vitest';
import { found } from '../../../test/failures.js';
import { AsyncValidatorInvokedSynchronouslyError, configure, validator } from '../../index.js';

const settle = () => new Promise((done) => setTimeout(done));

/** A check whose calls stay open until the test answers them. */
function gate() {
  const open = [];
  return [open, (value) => new Promise((answer, fail) => open.push({ value, answer, fail }))];
}

test.each([
  ['mustAsync', (v, call) => v.ruleFor('a.b').mustAsync(call)],
  ['customAsync', (v, call) => v.ruleFor('a.b').customAsync(call)],
  ['unlessAsync', (v, call) => v.ruleFor('a.b').notNull().unlessAsync(call)],
])('validate throws on %s, names the property and calls nothing', (_, define) => {
  const call = vi.fn();
  expect(() => validator((v) => define(v, call)).validate({})).toThrow(
    new AsyncValidatorInvokedSynchronouslyError('a.b'),
  );
  expect(call).not.toHaveBeenCalled();
});

test('a promise from must or when is never taken for a yes', async () => {
  const rules = validator((v) => {
    v.ruleFor('a').must(async () => false);
    v.ruleFor('b')
      .notNull()
      .when(async () => false);
  });
  expect(() => rules.validate({})).toThrow(AsyncValidatorInvokedSynchronouslyError);
  expect(found(await rules.validateAsync({}))).toEqual(['a:must']);
});

test('an async rule that is not met does not stop validate', () => {
  const rules = validator((v) => v.ruleFor('a').cascade('stop').notNull().mustAsync(vi.fn()));
  expect(found(rules.validate({}))).toEqual(['a:notNull']);
});

test('checks run 8 at a time, and failures keep their order whichever answers first', async () => {
  const [open, check] = gate();
  const rules = validator((v) => {
    v.ruleForEach('ids').mustAsync(check).lessThan(0);
    v.ruleFor('last').notNull();
  });
  const ids = Array.from({ length: 20 }, (_, i) => i);
  const result = rules.validateAsync({ ids });
  expect(open).toHaveLength(8);
  while (open.length) {
    expect(open.length).toBeLessThanOrEqual(8);
    open.pop().answer(false);
    await settle();
  }
  expect(found(await result)).toEqual([
    ...ids.flatMap((i) => [`ids[${i}]:mustAsync`, `ids[${i}]:lessThan`]),
    'last:notNull',
  ]);
});

test('the limit can be configured', () => {
  const [open, check] = gate();
  const defaults = configure({ concurrency: 2 });
  void validator((v) => v.ruleForEach('ids').mustAsync(check)).validateAsync({ ids: [1, 2, 3] });
  configure(defaults);
  expect(open).toHaveLength(2);
});

test('a cascade and dependent rules wait', async () => {
  const [open, check] = gate();
  const rules = validator((v) => {
    v.ruleFor('a').cascade('stop').mustAsync(check).mustAsync(check);
    v.ruleFor('b')
      .mustAsync(check)
      .dependentRules(() => v.ruleFor('c').mustAsync(check));
  });
  void rules.validateAsync({ a: 'a', b: 'b', c: 'c' });
  expect(open.map((call) => call.value)).toEqual(['a', 'b']);
  open[0].answer(false);
  open[1].answer(true);
  await settle();
  expect(open.map((call) => call.value)).toEqual(['a', 'b', 'c']);
});

test('a long list that stops at its first error overflows no stack', async () => {
  const rules = validator((v) =>
    v
      .ruleForEach('ids')
      .cascade('stop')
      .mustAsync(async (id) => id < 19_999),
  );
  expect(found(await rules.validateAsync({ ids: Array.from({ length: 20_000 }, (_, i) => i) }))).toEqual([
    'ids[19999]:mustAsync',
  ]);
});

test('an async condition on a list is asked once', async () => {
  const condition = vi.fn(async () => true);
  const rules = validator((v) => v.ruleForEach('ids').notNull().whenAsync(condition));
  expect((await rules.validateAsync({ ids: [null, null] })).errors).toHaveLength(2);
  expect(condition).toHaveBeenCalledOnce();
});

test('an aborted signal rejects at once and starts nothing more', async () => {
  const [open, check] = gate();
  const rules = validator((v) => v.ruleForEach('ids').mustAsync(check));
  const value = { ids: Array(20).fill(0) };
  const controller = new AbortController();
  const result = rules.validateAsync(value, { signal: controller.signal });
  controller.abort('stop');
  await expect(result).rejects.toBe('stop');
  await expect(rules.validateAsync(value, { signal: controller.signal })).rejects.toBe('stop');
  for (const call of open) call.answer(true);
  await settle();
  expect(open).toHaveLength(8);
});

test('the first exception ends the run, and later ones go unheard', async () => {
  const [open, check] = gate();
  const result = validator((v) => v.ruleForEach('ids').mustAsync(check)).validateAsync({
    ids: Array(20).fill(0),
  });
  open[3].fail('first');
  await expect(result).rejects.toBe('first');
  open[0].fail('second');
  await settle();
  expect(open).toHaveLength(8);
});

test('two runs of one validator do not see each other', async () => {
  const [open, check] = gate();
  const rules = validator((v) =>
    v
      .ruleFor('a')
      .mustAsync(check)
      .withMessage((a, _, ctx) => a + ctx.context),
  );
  const results = ['x', 'y'].map((a) => rules.validateAsync({ a }, { context: a }));
  open[1].answer(false);
  open[0].answer(false);
  expect((await Promise.all(results)).map(String)).toEqual(['xx', 'yy']);
});

test("a check gets the caller's signal", async () => {
  const { signal } = new AbortController();
  const check = vi.fn(async () => true);
  await validator((v) => v.ruleFor('a').mustAsync(check)).validateAsync({}, { signal });
  expect(check.mock.calls[0][2].signal).toBe(signal);
});
