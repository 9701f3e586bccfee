import { expect, test } from 'vitest';
import { validator } from '../index.js';
import { testValidate, testValidateAsync } from './index.js';

const rules = validator((v) => {
  v.ruleForEach('rows').childRules((row) =>
    row.ruleFor('name').notEmpty().minimumLength(2).withSeverity('warning'),
  );
});
const result = testValidate(rules, { rows: [{ name: 'ok' }, { name: '' }] });

test.each([(x) => x.rows[1].name, 'rows[1].name', 'rows.1.name', 'rows[].name'])(
  '%s finds the failures',
  (property) => {
    expect(result.shouldHaveValidationErrorFor(property).only().failures).toHaveLength(2);
    expect(() => result.shouldNotHaveValidationErrorFor(property)).toThrow(
      /Expected no failure for rows\[1?\]\.name/,
    );
  },
);

test('chained assertions must all hold for one failure', () => {
  const matched = result.shouldHaveValidationErrorFor('rows.1.name');
  expect(
    matched.withErrorCode('notEmpty').withErrorMessage('Name is required.').withSeverity('error').failures,
  ).toHaveLength(1);
  expect(() => matched.withErrorCode('notEmpty').withSeverity('warning')).toThrow(
    /errorCode "notEmpty" with severity "warning"/,
  );
  expect(() => matched.withErrorCode('notEmpty').only()).toThrow(/Expected only/);
});

test('a failed assertion lists what was found', () => {
  expect(() => result.shouldHaveValidationErrorFor('rows.1')).toThrow(
    'Expected a failure for rows[1]. Found:\n' +
      '  rows[1].name: Name is required. [notEmpty, error]\n' +
      '  rows[1].name: Name must be at least 2 characters long. [minimumLength, warning]',
  );
  expect(() => result.shouldNotHaveAnyValidationErrors()).toThrow(/Expected no failures. Found:/);
  expect(() => testValidate(rules, {}).shouldHaveValidationErrorFor('')).toThrow(
    'Expected a failure for (root). Found no failures.',
  );
});

test('assertions that hold throw nothing', async () => {
  expect(() => result.shouldNotHaveValidationErrorFor((x) => x.rows[0].name)).not.toThrow();
  const passing = await testValidateAsync(
    validator((v) => v.ruleFor('a').mustAsync(async () => true)),
    {},
  );
  expect(() => passing.shouldNotHaveAnyValidationErrors()).not.toThrow();
  expect(passing.isValid).toBe(true);
});
