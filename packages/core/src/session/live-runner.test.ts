import { expect, test, vi } from 'vitest';
import * as valibot from 'valibot';
import { shaped, validator } from '../index.js';
import { LiveRunner } from './live-runner.js';

/** The state of a form's run, once nothing is pending. */
async function settled(runner, rules, value) {
  const state = runner.start(rules, value, {}, { mayAsk: () => true, onNews() {} });
  await vi.waitUntil(() => !state().pending.length, { interval: 1 });
  return state();
}

test("a form's output is cleaned, and an async check is not asked again about the same clean value", async () => {
  const isFree = vi.fn(async () => true);
  const rules = validator((v) =>
    v
      .ruleFor('name')
      .trim()
      .mustAsync(isFree)
      .when((x) => x.ask),
  );
  const runner = new LiveRunner();
  expect(runner.runAtOnce(rules, { name: ' a' }, {}).output).toEqual({ name: 'a' });
  for (const name of [' a', 'a  ']) {
    expect((await settled(runner, rules, { name, ask: true })).output).toEqual({ name: 'a', ask: true });
  }
  expect(isFree).toHaveBeenCalledOnce();
});

test("an async schema's answer is remembered, and its output holds the form's own objects", async () => {
  const isFree = vi.fn(async () => true);
  const name = valibot.pipeAsync(valibot.string(), valibot.toUpperCase(), valibot.checkAsync(isFree));
  const rules = shaped(valibot.objectAsync({ name, extra: valibot.any() }));
  const value = { name: 'a', extra: {} };
  const runner = new LiveRunner();
  expect(runner.runAtOnce(rules, value, {})).toBeUndefined();

  const { output } = await settled(runner, rules, value);
  expect([output.name, output.extra === value.extra]).toEqual(['A', true]);
  isFree.mockClear();
  const again = runner.start(rules, structuredClone(value), {}, { mayAsk: () => true, onNews() {} })();
  expect([again.pending, again.output, isFree.mock.calls.length]).toEqual([[], output, 0]);
});
