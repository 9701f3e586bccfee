import type { Check } from '../model/check.js';
import { isBlank } from '../values/blank.js';

export const presenceChecks = {
  notNull: { test: (value) => value != null, testsNull: true },
  null: { test: () => false },
  notEmpty: { test: (value) => !isBlank(value), testsNull: true },
  empty: { test: isBlank },
} satisfies Record<string, Check>;
