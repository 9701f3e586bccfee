// Scopes, variants, nested lists, relevance, slow checks, server errors, resets, a wizard and a draft, all at once.
import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { FieldTree } from '../../src/store/field-tree.js';
import { RulesCache } from '../../src/store/rules-cache.js';
import { ServerErrors } from '../../src/store/server-errors.js';
import { Driver } from './driver.js';

const numRuns = Number(process.env.RANDOM_RUNS ?? 60);
const seed = Number(process.env.RANDOM_SEED ?? 20_261_224);

const index = fc.nat(5);
const text = fc.constantFrom('', ' ', 'a', ' b ', 'taken', '2', '7', '1.5', '0', 'nut', 'ada');
const listChange = [
  fc.constantFrom('append', 'insert', 'remove', 'duplicate', 'swap', 'move'),
  fc.tuple(index, index),
  fc.boolean(),
];
const action = (weight, name, ...values) => ({ weight, arbitrary: fc.tuple(fc.constant(name), ...values) });

const actions = fc.array(
  fc.oneof(
    action(5, 'type', index, text),
    action(2, 'blur', index),
    action(4, 'toggle', index),
    action(4, 'changeItems', ...listChange),
    action(3, 'changeTags', ...listChange),
    action(1, 'setField', fc.nat(20), text),
    action(1, 'setCalled', fc.boolean()),
    action(1, 'setRow', index, fc.nat(1)),
    action(2, 'reset', fc.nat(2), fc.boolean()),
    action(4, 'goTo', index),
    action(2, 'next'),
    action(1, 'press'),
    action(3, 'send', index),
    action(3, 'wait', fc.constantFrom(10, 35, 60)),
    action(2, 'settle'),
    action(1, 'reload'),
  ),
  { maxLength: 25, size: 'max' },
);

const settings = fc.record({
  record: fc.constantFrom(1, 1, 2, 0),
  mode: fc.constantFrom('onTouched', 'onChange', 'onBlur', 'onSubmit', 'all'),
  hasKeys: fc.boolean(),
});

const agreesWithModel = fc
  .asyncProperty(settings, actions, (chosen, steps) => new Driver(chosen).play(steps))
  .beforeEach(() => void vi.useFakeTimers())
  .afterEach(() => {
    cleanup();
    vi.clearAllTimers();
  });

afterEach(() => void vi.useRealTimers());

test(
  'whatever the user and the app do, the form holds, shows and sends what a plain model does',
  async () => {
    await expect(fc.assert(agreesWithModel, { seed, numRuns })).resolves.toBeUndefined();
  },
  numRuns * 2000,
);

test.each([
  ['rows that move without what is known of them', FieldTree.prototype, 'moveRows', undefined],
  ['rules that are not asked again after a change', RulesCache.prototype, 'noteChange', []],
  ["a server's errors that outlive their record", ServerErrors.prototype, 'noteNewValues', undefined],
])(
  'the driver catches a planted fault: %s',
  async (_, prototype, method, result) => {
    vi.spyOn(prototype, method).mockReturnValue(result);
    const { failed, errorInstance } = await fc.check(agreesWithModel, {
      seed: 20_261_224,
      numRuns: 300,
      endOnFailure: true,
    });
    expect([failed, errorInstance?.name]).toEqual([true, 'AssertionError']);
  },
  120_000,
);
