import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/compile/index.js';
import { build, descriptions, oddValues, ruleSets, seeded, typedValues } from './generated.js';
import { deepFreeze } from './outline.js';

const withSteps = (...cleaning) => descriptions({ linked: true, callbacks: true, cleaning });
const anyCleaning = withSteps('trim', 'asNumber', 'asDate', 'asBoolean', 'asList');
const isObject = (value) => typeof value === 'object' && value !== null;

/** Checks a property, which returns whether cleaning changed its value, and makes sure that it often did. */
async function holds(arbitraries, property) {
  let changed = 0;
  const counting = async (...args) => {
    if (await property(...args)) changed++;
  };
  await fc.assert(fc.asyncProperty(...arbitraries, counting), seeded(400));
  expect(changed).toBeGreaterThan(20);
}

test('cleaning never changes its input, whatever that is', async () => {
  await holds([anyCleaning, fc.oneof(typedValues, oddValues)], (description, input) => {
    // Writing to a frozen object throws.
    const { value, errors } = build(description).validate(deepFreeze(input));
    expect(new Set(errors).size).toBe(errors.length);
    return !Object.is(value, input);
  });
});

// Steps that contradict each other, such as `trim` and `asList` on one field, have no clean value to agree on.
test.each([['trim'], ['asNumber'], ['asDate'], ['asBoolean'], ['asList']])(
  'cleaning a clean value changes nothing: %s',
  async (step) => {
    await holds([withSteps(step), typedValues], (description, input) => {
      const rules = build(description);
      const { value } = rules.validate(input);
      expect(rules.validate(value).value).toBe(value);
      return value !== input;
    });
  },
);

test('cleaning loses no member and no prototype', async () => {
  function expectKept(before, after) {
    if (!isObject(before) || before instanceof Date || before.length === 0) return;
    expect(Object.getPrototypeOf(after)).toBe(Object.getPrototypeOf(before));
    expect(Object.keys(after)).toEqual(expect.arrayContaining(Object.keys(before)));
    for (const key of Object.keys(before)) expectKept(before[key], after[key]);
  }
  await holds([withSteps('trim', 'asNumber', 'asDate', 'asBoolean'), typedValues], (description, input) => {
    const { value } = build(description).validate(input);
    expectKept(input, value);
    return value !== input;
  });
});

test('sync, async and compiled runs give one result, and no option changes the value', async () => {
  const all = ({ errors, warnings, value }) => ({ errors, warnings, value });
  await holds([anyCleaning, typedValues, ruleSets], async (description, input, ruleSets) => {
    const rules = build(description);
    const expected = all(rules.validate(input, { ruleSets }));
    expect(all(await build(description, { isAsync: true }).validateAsync(input, { ruleSets }))).toEqual(
      expected,
    );
    expect(all(compile(rules).validate(input, { ruleSets }))).toEqual(expected);
    expect(rules.validate(input, { properties: 'b' }).value).toEqual(expected.value);
    return expected.value !== input;
  });
});

test('the order of the rules does not change the value', async () => {
  await holds([withSteps('trim'), typedValues], (description, input) => {
    const { value } = build(description).validate(input);
    expect(build({ rules: description.rules.toReversed() }).validate(input).value).toEqual(value);
    return value !== input;
  });
});
