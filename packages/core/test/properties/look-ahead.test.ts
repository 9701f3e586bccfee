import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { configure } from '../../src/index.js';
import { build, descriptions, oddValues, ruleSets, seeded, values } from './generated.js';
import { expectSame } from './outline.js';

const lookAhead = vi.hoisted(() => ({ isOn: true, closed: 0, entered: 0 }));

vi.mock('../../src/passes/validate/look-ahead.js', async (importOriginal) => {
  const { openElement, openRules } = await importOriginal();
  return {
    openRules: (definition, ...rest) => (lookAhead.isOn ? openRules(definition, ...rest) : definition.rules),
    openElement(...args) {
      const open = !lookAhead.isOn || openElement(...args);
      if (open === false) lookAhead.closed++;
      if (typeof open === 'object') lookAhead.entered++;
      return open;
    },
  };
});

test.each([true, false])('looking ahead changes no result and no call (callbacks: %s)', (callbacks) => {
  const defaults = configure({});
  const row = descriptions({ linked: true, callbacks });
  const rowStep = fc.oneof(
    fc.record({ child: row }),
    fc.record({ variants: fc.tuple(row, row), by: fc.constant(0) }),
  );
  const choices = fc.record({
    ruleSets,
    properties: fc.constantFrom(undefined, undefined, 'list', 'list.1.a', 'list[].b'),
  });
  const limits = fc.constantFrom(defaults, defaults, { maxDepth: 1 }, { maxDepth: 2, maxItems: 4 });
  const rows = fc.array(fc.oneof(values, values, oddValues), { minLength: 4, maxLength: 4 });
  Object.assign(lookAhead, { closed: 0, entered: 0 });

  fc.assert(
    fc.property(rowStep, rows, choices, limits, (step, list, options, limit) => {
      configure({ ...defaults, ...limit });
      const [looking, walking] = [true, false].map((isOn) => {
        lookAhead.isOn = isOn;
        const calls = [];
        const rules = build({ rules: [{ path: 'list', each: true, steps: [step] }] }, { calls });
        return { result: rules.validate({ list }, options), calls };
      });
      expectSame(looking.result, walking.result);
      expect(looking.calls).toEqual(walking.calls);
    }),
    seeded(1000),
  );
  configure(defaults);
  expect(lookAhead.closed).toBeGreaterThan(10);
  expect(lookAhead.entered).toBeGreaterThan(200);
});
