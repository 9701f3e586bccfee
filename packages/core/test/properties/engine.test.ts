import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/compile/index.js';
import { configure } from '../../src/index.js';
import { formatPath } from '../../src/paths/path.js';
import { build, descriptions, oddValues, properties, ruleSets, seeded, values } from './generated.js';
import { deepFreeze, expectSame } from './outline.js';

const endsChain = new Set(['invalidType', 'notANumber', 'notADate']);
const anyValidator = descriptions({ linked: true, callbacks: true });

test('sync and async runs agree', async () => {
  let invalid = 0;
  await fc.assert(
    fc.asyncProperty(anyValidator, values, ruleSets, async (description, value, ruleSets) => {
      const expected = build(description).validate(value, { ruleSets });
      expectSame(await build(description, { isAsync: true }).validateAsync(value, { ruleSets }), expected);
      if (expected.errors.length > 1) invalid++;
    }),
    seeded(1000),
  );
  expect(invalid).toBeGreaterThan(150);
});

test('validating one path equals the full result filtered to it', () => {
  let kept = 0;
  const unlinked = descriptions({ linked: false, callbacks: true });
  fc.assert(
    fc.property(
      unlinked,
      values,
      ruleSets,
      properties,
      fc.nat(),
      (description, value, ruleSets, anyPath, pick) => {
        const rules = build(description);
        const full = rules.validate(value, { ruleSets });
        for (const path of [
          anyPath,
          full.errors[pick % full.errors.length]?.path.slice(0, 1 + (pick % 4)) ?? anyPath,
        ]) {
          const within = (failure) => path.every((key, i) => `${key}` === `${failure.path[i]}`);
          // A value of the wrong type ends its chain, which links that chain's checks as a cascade does.
          if (full.errors.some((error) => !within(error) && endsChain.has(error.errorCode))) continue;
          const errors = full.errors.filter(within);
          const expected = { isValid: !errors.length, errors, warnings: full.warnings.filter(within) };
          expectSame(rules.validate(value, { ruleSets, properties: [path.join('.')] }), expected);
          if (errors.length) kept++;
        }
      },
    ),
    seeded(1000),
  );
  expect(kept).toBeGreaterThan(300);
});

test("a failure's property name is its path as text", () => {
  let nested = 0;
  fc.assert(
    fc.property(anyValidator, fc.oneof(values, oddValues), (description, value) => {
      const { errors } = build(description).validate(value);
      expect(errors.map((error) => error.propertyName)).toEqual(errors.map(({ path }) => formatPath(path)));
      nested += errors.filter(({ path }) => path.length > 1).length;
    }),
    seeded(1000),
  );
  expect(nested).toBeGreaterThan(300);
});

test('any value, deep-frozen, gives a result and leaves Object.prototype alone', () => {
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  fc.assert(
    fc.property(anyValidator, oddValues, (description, value) => {
      const result = build(description).validate(deepFreeze(value));
      expect(Object.values(result.toDictionary()).flat()).toHaveLength(result.errors.length);
      expect(result.errors.filter((error) => !error.errorMessage)).toEqual([]);
    }),
    seeded(1500),
  );
  expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(before);
});

test.each([true, false])(
  'a compiled validator gives the same results and makes the same calls (callbacks: %s)',
  (callbacks) => {
    const defaults = configure({});
    const limits = fc.constantFrom(defaults, defaults, { maxDepth: 1, maxItems: 2 });
    const choices = fc.record({
      ruleSets,
      properties: fc.constantFrom(undefined, undefined, 'a', 'list[].a'),
    });
    const inputs = fc.array(fc.oneof(values, values, oddValues), { minLength: 5, maxLength: 5 });
    fc.assert(
      fc.property(
        descriptions({ linked: true, callbacks }),
        inputs,
        choices,
        limits,
        (description, list, options, limit) => {
          const [plainCalls, compiledCalls] = [[], []];
          const plain = build(description, { calls: plainCalls });
          const compiled = compile(build(description, { calls: compiledCalls }));
          configure(limit);
          for (const value of list) {
            expectSame(compiled.validate(value, options), plain.validate(value, options));
            expect(compiled.isRequired(value, 'a')).toBe(plain.isRequired(value, 'a'));
          }
          expect(compiledCalls).toEqual(plainCalls);
        },
      ),
      seeded(600),
    );
    configure(defaults);
  },
);
