import { fileType, polymorphic, validator } from '@polyvalid/core';
import { act } from '@testing-library/react';
import { memo } from 'react';
import { expect, test, vi } from 'vitest';
import { useLimits } from '../../src/index.js';
import { pause, renderForm, type } from '../harness.js';
import { Text } from './fields.js';

const Watch = memo(function Watch({ scope, onLimits }) {
  onLimits(useLimits(scope));
  return null;
});

function renderLimits(define, defaultValues, name = 'a') {
  const onLimits = vi.fn();
  const view = renderForm({ validator: validator(define), defaultValues }, ({ scope }) => (
    <>
      <Text scope={scope.at('b')} />
      <Watch scope={scope.at(name)} onLimits={onLimits} />
    </>
  ));
  return { ...view, onLimits, limits: () => onLimits.mock.lastCall[0] };
}

const MARCH = new Date(2026, 2, 31);

test.each([
  ['text', (a) => a.length(2, 9).maximumLength(5), '', { minLength: 2, maxLength: 5 }],
  ['a number', (a) => a.asNumber().inclusiveBetween(1, 9).lessThanOrEqualTo(4), '', { min: 1, max: 4 }],
  ['a date', (a) => a.asDate().lessThanOrEqualTo(MARCH), '', { max: MARCH }],
  ['a day', (a) => a.asDay().lessThanOrEqualTo(() => MARCH), '', { max: '2026-03-31' }],
  ['a list', (a) => a.minimumCount(1).maximumCount(3), [], { minCount: 1, maxCount: 3 }],
  ['a file', (a) => a.use(fileType('image/*,.pdf')), null, { accept: 'image/*,.pdf' }],
  ['a warning', (a) => a.maximumLength(5).withSeverity('warning'), '', {}],
])('the limits of %s', async (_, chain, a, expected) => {
  const { limits } = renderLimits((v) => chain(v.ruleFor('a')), { a, b: '' });
  await pause();
  expect(limits()).toEqual(expected);
});

test("limits follow conditions and other fields' cleaned values, and render only when they change", async () => {
  const { limits, onLimits } = renderLimits(
    (v) => {
      v.ruleFor('b').asNumber();
      v.ruleFor('a')
        .lessThanOrEqualTo((x) => x.b)
        .when((x) => x.b > 5);
    },
    { a: 1, b: '' },
  );
  await pause();
  onLimits.mockClear();
  await type('b', '2');
  expect(onLimits).not.toHaveBeenCalled();
  await type('b', '0');
  expect(limits()).toEqual({ max: 20 });
});

test('limits follow a variant, and a validator from a factory', async () => {
  const upTo = (max) => validator((v) => v.ruleFor('note').maximumLength(max));
  const { limits, form } = renderLimits(
    (v) =>
      v.ruleFor('a').setValidator((_, x) => polymorphic().on('kind', { s: upTo(3), l: upTo(x.b.length) })),
    { a: { kind: 's', note: '' }, b: 'abcde' },
    'a.note',
  );
  expect(limits()).toEqual({ maxLength: 3 });
  await act(async () => form().setValue('a.kind', 'l'));
  expect(limits()).toEqual({ maxLength: 5 });
  await type('b', 'f');
  expect(limits()).toEqual({ maxLength: 6 });
});
