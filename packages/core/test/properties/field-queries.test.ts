// A question about a field cleans only what it reads. A run cleans everything. The two must agree.
import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/compile/index.js';
import { cleanedValueAt, fieldRules } from '../../src/internal.js';
import { runNow } from '../../src/passes/validate/start.js';
import { rootCursor } from '../../src/runtime/root-cursor.js';
import { build, descriptions, seeded, typedValues } from './generated.js';
import { deepFreeze } from './outline.js';

const inputs = fc.array(typedValues, { minLength: 2, maxLength: 2 });
const isHolder = (value) => typeof value === 'object' && value !== null && !(value instanceof Date);
const at = (value, path) =>
  path.reduce(
    (holder, key) => (isHolder(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined),
    value,
  );
const outcome = ({ errors, warnings, value }) => ({ errors, warnings, value });

/** The paths of a value and of all in it. */
function pathsIn(value, path = []) {
  const keys = isHolder(value) ? Object.keys(value) : [];
  return [path, ...keys.flatMap((key) => pathsIn(value[key], [...path, Array.isArray(value) ? +key : key]))];
}

// `toStrictEqual` is misled by a field named `constructor`, so these use Node's comparison.
function assertSameFields(rules, input, { root, irrelevant, unreadable }, converts) {
  for (const path of [...pathsIn(input), ...pathsIn(root)]) {
    const isRelevant = !irrelevant?.hasAround(path);
    const field = fieldRules(rules, input, path);
    deepStrictEqual(
      [path, field.isRelevant, field.isRequired],
      [path, isRelevant, isRelevant && field.isRequired],
    );
    const value = at(root, path);
    // A query gives undefined for a blank or unreadable number or date, which a run leaves as it is.
    if (converts && (unreadable || isHolder(value) || !value)) continue;
    deepStrictEqual([path, cleanedValueAt(rules, input, path).value], [path, value]);
  }
}

function assertSilentWhereLeftOut(rules, input) {
  const result = rules.validate(input, { ruleSets: '*' });
  for (const { path } of result.errors)
    deepStrictEqual([path, fieldRules(rules, input, path).isRelevant], [path, true]);
  deepStrictEqual(outcome(compile(rules).validate(input, { ruleSets: '*' })), outcome(result));
}

test.each([[['trim', 'asBoolean']], [['asList']], [['trim', 'asNumber', 'asDate', 'asDay', 'blankAs']]])(
  'each field has the relevance and the value that a run gives it, and fails only if relevant: %j',
  (cleaning) => {
    let leftOut = 0;
    const validators = descriptions({ linked: true, callbacks: true, cleaning, relevance: true });
    fc.assert(
      fc.property(validators, inputs, (description, values) => {
        const rules = build(description);
        for (const input of deepFreeze(values)) {
          const cursor = rootCursor(input);
          runNow(rules['~definition'], cursor);
          if (cursor.run.irrelevant) leftOut++;
          assertSameFields(rules, input, cursor.run, cleaning.includes('asNumber'));
          assertSilentWhereLeftOut(rules, input);
        }
      }),
      seeded(150),
    );
    expect(leftOut).toBeGreaterThan(40);
  },
);
