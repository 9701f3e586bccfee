import { expect, test } from 'vitest';
import { features } from './features.js';

test.each(features)('the case $name finds what it is said to', ({ rules, value, locale, failures }) => {
  expect(rules.validate(value, { locale }).errors).toHaveLength(failures);
});
