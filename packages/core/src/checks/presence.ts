import type { Check } from '../model/check.js';
import { isBlank } from '../values/blank.js';
import { isObject } from '../values/read.js';
import { brokenFault } from '../values/value-object.js';

/** The check behind `optional`: a value may be blank, but not half-typed. */
export const notBroken: Check = { test: (value) => brokenFault(value) ?? true };

export const presenceChecks = {
  notNull: { test: (value) => brokenFault(value) ?? value != null, testsNull: true },
  null: { test: () => false },
  notEmpty: {
    test: (value) => brokenFault(value) ?? !isBlank(value),
    testsNull: true,
    // An empty file list is a file input with no file, which is seldom meant as a list.
    messageKey: (_, value) => isObject(value) && Symbol.iterator in value && !value.item && 'notEmpty.list',
  },
  empty: { test: isBlank },
  checked: { test: (value) => value === true, testsNull: true },
} satisfies Record<string, Check>;
