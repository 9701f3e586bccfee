import { localNumber } from '@polyvalid/core/local';
import { fireEvent } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { useField } from '../../src/index.js';
import { inputsNamed, KINDS } from './kinds.js';
import { CLEAN, dirt, open, perform, tabThrough } from './page.js';

/** Keyed by position, so that React gives an element another value. */
function Choices({ scope, type, options }) {
  const field = useField(scope);
  if (!type.endsWith('select'))
    return options.map((one, i) => <input key={i} type={type} {...field.choice(one)} />);
  return (
    <select multiple={type !== 'select'} {...field.input}>
      {options.map((one, i) => (
        <option key={i}>{one}</option>
      ))}
    </select>
  );
}

const KIND_OF_TYPE = { checkbox: 'checkbox list' };

async function openChoices(type, field, first, rule = () => {}) {
  const kind = KINDS[KIND_OF_TYPE[type] ?? type];
  const page = await open(
    (v) => rule(v.ruleFor('field')),
    { field },
    (scope, { options = first }) => <Choices scope={scope.at('field')} type={type} options={options} />,
  );
  return {
    ...page,
    read: () => kind.read('field'),
    enter: (value) => perform(() => kind.enter('field', value)),
  };
}

test.each([
  ['select', 'b'],
  ['radio', 'b'],
  ['multiple select', ['b']],
  ['checkbox', ['b']],
])('a %s keeps a value that has no option, and shows it while it has one', async (type, field) => {
  const page = await openChoices(type, field, []);
  for (const options of [['a'], ['a', 'b'], ['b', 'a', 'c'], ['c'], [], ['c', 'b']]) {
    await page.show({ options });
    expect(page.read()).toBe(options.includes('b') ? 'b' : '');
    await tabThrough();
    expect(await page.save()).toEqual({ field });
    expect(dirt()).toEqual(CLEAN);
  }
});

test('a select shows its value when a component inside it brings the options', async () => {
  function LateOptions() {
    const [options, setOptions] = useState([]);
    useEffect(() => void Promise.resolve(['a', 'b']).then(setOptions), []);
    return (
      <optgroup label="Late">
        {options.map((one) => (
          <option key={one}>{one}</option>
        ))}
      </optgroup>
    );
  }
  function Select({ scope }) {
    return (
      <select {...useField(scope).input}>
        <LateOptions />
      </select>
    );
  }
  const page = await open(
    () => {},
    { field: 'b' },
    (scope) => <Select scope={scope.at('field')} />,
  );
  await perform(() => {});
  expect(inputsNamed('field')[0].value).toBe('b');
  await tabThrough();
  expect(await page.save()).toEqual({ field: 'b' });
});

test('a select with no blank option makes a missing member its first, and shows none for null', async () => {
  const page = await openChoices('select', undefined, ['a', 'b']);
  expect(await page.save()).toEqual({ field: 'a' });
  await page.run((form) => form.reset({ field: null }));
  expect(inputsNamed('field')[0].selectedIndex).toBe(-1);
  await tabThrough();
  expect(await page.save()).toEqual({ field: null });
});

test.each([
  [undefined, ''],
  ['b', 'b'],
])(
  'a select with a disabled placeholder and the defaultValue %s makes a missing member %j',
  async (start, field) => {
    function Select({ scope }) {
      return (
        <select defaultValue={start} {...useField(scope).input}>
          <option value="" disabled>
            Choose
          </option>
          <option>a</option>
          <option>b</option>
        </select>
      );
    }
    const page = await open(
      () => {},
      {},
      (scope) => <Select scope={scope.at('field')} />,
    );
    expect(inputsNamed('field')[0].value).toBe(field);
    expect(await page.save()).toEqual({ field });
  },
);

describe.each(['checkbox', 'multiple select'])('a %s list', (type) => {
  test('keeps the values that it has no option for, with their types and order', async () => {
    const page = await openChoices(type, [9, 2, 'old'], [1, 2, 3]);
    await page.enter([2, 3]);
    expect(await page.save()).toEqual({ field: [9, 2, 'old', '3'] });
    await page.enter([]);
    expect(await page.save()).toEqual({ field: [9, 'old'] });
    await page.enter([2]);
    expect(await page.save()).toEqual({ field: [9, 2, 'old'] });
    expect(dirt()).toEqual(CLEAN);
  });

  test('of one option stays a list', async () => {
    const page = await openChoices(type, [], ['a']);
    await page.enter(['a']);
    expect(await page.save()).toEqual({ field: ['a'] });
  });

  test('reads its items as ruleForEach does', async () => {
    const page = await open(
      (v) => v.ruleForEach('field').asNumber(localNumber),
      { field: [] },
      (scope) => <Choices scope={scope.at('field')} type={type} options={[1.125, 2]} />,
    );
    await perform(() => KINDS[KIND_OF_TYPE[type] ?? type].enter('field', [1.125, 2]));
    expect(await page.save()).toEqual({ field: [1.125, 2] });
  });
});

describe.each(['select', 'radio'])('a %s under a German reader', (type) => {
  test.each([
    ['1.125', 1.125],
    ['1.50', 1.5],
    ['1.000', 1000],
    ['0.125', 0.125],
  ])('takes the option %s for %d, both ways', async (option, number) => {
    const page = await openChoices(type, null, ['7', option], (chain) => chain.asNumber(localNumber));
    await page.enter(option);
    expect(await page.save()).toEqual({ field: number });
    await page.run((form) => form.reset({ field: 7 }));
    await page.run((form) => form.reset({ field: number }));
    expect(page.read()).toBe(option);
  });
});

test('boxes that each have a hook of their own make one list', async () => {
  function Box({ scope, value }) {
    return <input type="checkbox" {...useField(scope).choice(value)} />;
  }
  const page = await open(
    () => {},
    { field: ['c'] },
    (scope) => ['a', 'b', 'c'].map((value) => <Box key={value} scope={scope.at('field')} value={value} />),
  );
  await perform(() => fireEvent.click(inputsNamed('field')[0]));
  expect(await page.save()).toEqual({ field: ['a', 'c'] });
  KINDS['checkbox list'].fill('field', ['a', 'b']);
  expect(await page.save()).toEqual({ field: ['a', 'b'] });
});

test.each([
  ['radio', null],
  ['checkbox', []],
])('%s inputs that each have a hook of their own make a missing member %j', async (type, blank) => {
  function One({ scope, value }) {
    return <input type={type} {...useField(scope).choice(value)} />;
  }
  const page = await open(
    () => {},
    {},
    (scope) => ['a', 'b'].map((value) => <One key={value} scope={scope.at('field')} value={value} />),
  );
  expect(await page.save()).toEqual({ field: blank });
});
