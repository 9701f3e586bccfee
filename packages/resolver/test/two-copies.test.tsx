import { validator as ourValidator } from '@polyvalid/core';
import { describe, expect, test, vi } from 'vitest';
import { fluentResolver } from '../src/index.js';
import { clear, Field, formHooks, renderForm, shown, submit, type } from './harness.js';

vi.resetModules();
const { validator } = await import('@polyvalid/core');

const rules = validator((v) => {
  v.ruleFor('n').asNumber().notEmpty();
  v.ruleFor('note')
    .relevantWhen((x) => x.n > 5)
    .asNumber();
});

describe.each(Object.entries(formHooks))('%s with a validator from a second copy of core', (_, hook) => {
  test('refuses what cannot be read, and sends what is clean and relevant', async () => {
    expect(validator).not.toBe(ourValidator);
    const { onValid } = renderForm(
      { validator: rules, defaultValues: { n: 'abc', note: 'two' } },
      <Field name="n" />,
      hook,
    );
    await submit();
    expect(shown()).toEqual({ n: 'N must be a number like 1234.5.' });
    await clear('n');
    await type('n', '2');
    await submit();
    expect(onValid.mock.calls.map(([values]) => values)).toStrictEqual([{ n: 2 }]);
  });
});

test('fluentResolver refuses a validator of a version that it cannot run', async () => {
  const old = { '~definition': { ...rules['~definition'], format: undefined } };
  await expect(fluentResolver(old)({ n: 'abc' }, undefined, { fields: {} })).rejects.toThrow(
    'another version of @polyvalid/core',
  );
});
