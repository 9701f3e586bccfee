// Every kind of input with a rule that suits it, and what it must show for a value. None of it uses the code under test.
import { localDate, localNumber } from '@polyvalid/core/local';
import { fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { memo } from 'react';
import { useControlledField, useField } from '../../src/index.js';

export const inputsNamed = (name) => [...document.getElementsByName(name)] as HTMLInputElement[];

/** The element for a field's message, where the harness looks for it. */
const noteOf = ({ error, name }) => error && <p data-error={name}>{error}</p>;

const isBlank = (value) => value == null || value === '';
const pad = (number, length = 2) => `${number}`.padStart(length, '0');
const dayText = (date) => `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
const dateOfDay = (day) => new Date(`${day}T00:00`);

function momentText(date) {
  const fraction = date.getMilliseconds() ? `.${pad(date.getMilliseconds(), 3)}` : '';
  const seconds = date.getSeconds() || fraction ? `:${pad(date.getSeconds())}${fraction}` : '';
  return `${dayText(date)}T${pad(date.getHours())}:${pad(date.getMinutes())}${seconds}`;
}

/** `write` gives the text for a value that is not blank. */
function typed(Tag, props, write = String, empty = '') {
  const view = (value, tag = 'de') => (isBlank(value) ? empty : write(value, tag));
  return {
    Input: memo(function Typed({ scope }) {
      const field = useField(scope);
      return (
        <>
          <Tag {...props} {...field.input} />
          {noteOf(field)}
        </>
      );
    }),
    view,
    // jsdom adds a fraction to whole seconds.
    read: (name) => inputsNamed(name)[0].value.replace(/(?<=:\d\d)\.000$/, ''),
    enter: (name, value, tag) =>
      fireEvent.change(inputsNamed(name)[0], { target: { value: view(value, tag) } }),
    fill: (name, value, tag) => void (inputsNamed(name)[0].value = view(value, tag)),
    // An input that always shows something cannot be emptied.
    canClear: !empty,
  };
}

const input = (type, write, empty) => typed('input', { type }, write, empty);

function select(options, write) {
  const children = ['', ...options].map((option) => <option key={option}>{option}</option>);
  return typed('select', { children }, write);
}

const chosenView = (write) => (value) =>
  [value ?? []]
    .flat()
    .filter((item) => item !== '')
    .map((item) => write(item))
    .sort()
    .join();

function multipleSelect(options) {
  const view = chosenView(String);
  const children = options.map((option) => <option key={option}>{option}</option>);
  const optionsOf = (name) => [...inputsNamed(name)[0].querySelectorAll('option')];
  const fill = (name, value) =>
    optionsOf(name).forEach((option) => (option.selected = view(value).split(',').includes(option.value)));
  return {
    ...typed('select', { children, multiple: true }),
    view,
    read: (name) => view(optionsOf(name).flatMap(({ selected, value }) => (selected ? value : []))),
    fill,
    enter(name, value) {
      fill(name, value);
      fireEvent.change(inputsNamed(name)[0]);
    },
  };
}

function choices(type, options, write = String) {
  const view = chosenView(write);
  const wrongOnes = (name, value) =>
    inputsNamed(name).filter(
      (box) =>
        box.checked !== view(value).split(',').includes(box.value) && !(type === 'radio' && box.checked),
    );
  return {
    Input: memo(function Choices({ scope }) {
      const field = useField(scope);
      return (
        <>
          {options.map((option) => (
            <input key={option} type={type} {...field.choice(option)} />
          ))}
          {noteOf(field)}
        </>
      );
    }),
    view,
    read: (name) =>
      chosenView(String)(inputsNamed(name).flatMap(({ checked, value }) => (checked ? value : []))),
    enter: (name, value) => wrongOnes(name, value).forEach((box) => fireEvent.click(box)),
    fill: (name, value) => wrongOnes(name, value).forEach((box) => (box.checked = !box.checked)),
    canClear: type !== 'radio',
  };
}

const checkbox = {
  ...input('checkbox'),
  view: (value) => (value ? 'ticked' : ''),
  read: (name) => (inputsNamed(name)[0].checked ? 'ticked' : ''),
  enter: (name, value) => inputsNamed(name)[0].checked !== !!value && fireEvent.click(inputsNamed(name)[0]),
  fill: (name, value) => void (inputsNamed(name)[0].checked = !!value),
};

/** A widget is given its value, and hands back one of the same type. */
function widget(write, parse) {
  const view = (value) => (isBlank(value) ? '' : write(value));
  return {
    Input: memo(function Widget({ scope }) {
      const field = useControlledField(scope);
      const onChange = ({ target }) => field.onChange(target.value ? parse(target.value) : null);
      return (
        <>
          <input {...field.input} value={view(field.value)} onChange={onChange} />
          {noteOf(field)}
        </>
      );
    }),
    view,
    read: (name) => inputsNamed(name)[0].value,
    enter: (name, value) => fireEvent.change(inputsNamed(name)[0], { target: { value: view(value) } }),
    canClear: true,
  };
}

const words = fc.constantFrom(
  'Ann',
  'a b',
  '0',
  'false',
  'on',
  '1,5',
  '1.125',
  '2026-03-31',
  '日本語',
  '<b>',
);
const numbers = fc.oneof(
  fc.constantFrom(0, 1.125, 1000, -1234.5, 0.1 + 0.2, 1e-7, 5e-324, 2 ** 53 - 1, 1e21, 1.5e300),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number || 0),
);
const days = fc
  .date({ min: new Date('1900-01-02'), max: new Date('2199-12-30'), noInvalidDate: true })
  .map(dayText);
const dates = days.map(dateOfDay);
// Text with no offset cannot name the second of two hours that have the same numbers.
const moments = fc
  .tuple(days, fc.constantFrom('12:00', '09:30:15', '23:59:59.999'))
  .map(([day, time]) => new Date(`${day}T${time}`));

const DAYS = ['2026-03-31', '2026-04-01', '1999-12-11'];
const RATES = [1000, 1.125, 2.5];
const COLOURS = ['red', 'green', 'blue'];
const optional = (chain) => chain.optional();
const asList = (chain) => chain.asList();

/** `samples` are two outputs of the rule, and `values` makes any. */
const among = (values, rule) => ({ rule, samples: values.slice(0, 2), values: fc.constantFrom(...values) });
const text = (rule) => ({ rule, samples: ['Ann', 'Bob'], values: words });
const number = (rule) => ({ rule, samples: [1.125, 2.375], values: numbers });
const date = (rule) => ({ rule, samples: DAYS.slice(0, 2).map(dateOfDay), values: dates });
const day = (rule) => ({ rule, samples: DAYS.slice(0, 2), values: days });
const listOf = (items, rule) => ({
  rule,
  samples: [[items[2], items[0]], [items[1]]],
  values: fc.shuffledSubarray(items),
  isList: true,
});

const asNumber = (chain) => chain.asNumber();
const asLocalNumber = (chain) => chain.asNumber(localNumber);
const asLocalNumbers = (chain) => chain.asList().forEach(asLocalNumber);
const asDate = (chain) => chain.asDate();
const asLocalDate = (chain) => chain.asDate(localDate);
const asBoolean = (chain) => chain.asBoolean();
const asAnswer = (chain) => chain.asBoolean().blankAs(null);

/** `blank` is what the rule makes of any blank, where it has a `blankAs`. */
export const KINDS = {
  text: { ...input('text'), ...text(optional) },
  'trimmed text': { ...input('text'), ...text((chain) => chain.trim()) },
  'text that is null when blank': {
    ...input('text'),
    ...text((chain) => chain.trim().blankAs(null)),
    blank: null,
  },
  textarea: { ...typed('textarea'), ...among(['One\nTwo', ' Three ', 'Four\n'], optional) },
  email: { ...input('email'), ...among(['ann@example.com', 'bob@example.com'], optional) },
  hidden: { ...input('hidden'), ...number(asNumber), enter: undefined, fill: undefined },
  colour: { ...input('color', String, '#000000'), ...among(['#ff8800', '#0000ff'], optional) },
  range: { ...input('range', String, '50'), ...among([7, 100, 0], asNumber) },
  time: { ...input('time'), ...among(['09:30', '23:59:15', '00:00'], optional) },
  month: { ...input('month'), ...among(['2026-03', '1999-12'], optional) },
  week: { ...input('week'), ...among(['2026-W14', '1999-W01'], optional) },

  'number as text': { ...input('text'), ...number(asNumber) },
  'local number as text': { ...input('text', localNumber.write), ...number(asLocalNumber) },
  'German number as text': {
    ...input('text', (value) => localNumber.write(value, 'de')),
    ...number((chain) => chain.asNumber(localNumber('de'))),
  },
  number: { ...input('number'), ...number(asNumber) },
  'number that is null when blank': {
    ...input('number'),
    ...number((chain) => chain.asNumber().blankAs(null)),
    blank: null,
  },
  'number under a local reader': { ...input('number'), ...number(asLocalNumber) },

  date: { ...input('date', dayText), ...date(asDate) },
  'date under a local reader': { ...input('date', dayText), ...date(asLocalDate) },
  'date as text': { ...input('text', dayText), ...date(asDate) },
  'day under a local reader': { ...input('date'), ...day((chain) => chain.asDay(localDate)) },
  'day as text': { ...input('text'), ...day((chain) => chain.asDay()) },
  'local date as text': { ...input('text', localDate.write), ...date(asLocalDate) },
  day: { ...input('date'), ...day((chain) => chain.asDay()) },
  'local day as text': {
    ...input('text', (value, tag) => localDate.write(dateOfDay(value), tag)),
    ...day((chain) => chain.asDay(localDate)),
  },
  'date and time': {
    ...input('datetime-local', momentText),
    rule: asDate,
    samples: [new Date(2026, 2, 31, 9, 30), new Date(2026, 3, 1, 23, 59, 15, 125)],
    values: moments,
  },

  select: { ...select(COLOURS), ...among(COLOURS, optional) },
  'select of numbers': { ...select(RATES), ...among(RATES, asNumber) },
  'select of local numbers': { ...select(RATES), ...among(RATES, asLocalNumber) },
  'select of yes or no': { ...select(['true', 'false']), ...among([true, false], asAnswer), blank: null },
  'select of dates': {
    ...select(DAYS, dayText),
    ...date(asLocalDate),
    values: fc.constantFrom(...DAYS).map(dateOfDay),
  },
  'select of days': { ...select(DAYS), ...among(DAYS, (chain) => chain.asDay(localDate)) },
  'multiple select of local numbers': { ...multipleSelect(RATES), ...listOf(RATES, asLocalNumbers) },
  'multiple select': { ...multipleSelect(COLOURS), ...listOf(COLOURS, asList) },
  radio: { ...choices('radio', COLOURS), ...among(COLOURS, optional) },
  'radio of numbers': { ...choices('radio', [2, 0, 1.5]), ...among([2, 0, 1.5], asNumber) },
  'radio of local numbers': { ...choices('radio', RATES), ...among(RATES, asLocalNumber) },
  'radio of yes or no': {
    ...choices('radio', [true, false]),
    ...among([true, false], asAnswer),
    blank: null,
  },
  checkbox: { ...checkbox, ...among([true, false], asBoolean) },
  'checkbox list': { ...choices('checkbox', COLOURS), ...listOf(COLOURS, asList) },
  'checkbox list of local numbers': { ...choices('checkbox', RATES), ...listOf(RATES, asLocalNumbers) },
  'checkbox with a value': { ...choices('checkbox', ['yes']), ...among(['yes', undefined], optional) },
  // jsdom cannot put a file into an input, so the tests in Chromium look at what it shows.
  file: {
    ...input('file'),
    ...listOf(
      ['a', 'b', 'c'].map((name) => new File([name], `${name}.txt`)),
      asList,
    ),
    view: () => '',
    enter: undefined,
    fill: undefined,
  },

  'text widget': { ...widget(String, String), ...text(optional) },
  'number widget': { ...widget(String, Number), ...number(asLocalNumber) },
  'date widget': { ...widget(dayText, dateOfDay), ...date(asDate) },
  'list widget': { ...widget(String, (items) => items.split(',')), ...listOf(COLOURS, asList) },
};

/** An object with a member for each kind. The tests name a field for its kind, so that a difference names the kind. */
export const byKind = (valueOf, kinds = KINDS) =>
  Object.fromEntries(Object.entries(kinds).map(([name, kind]) => [name, valueOf(kind, name)]));

export const kindsWhere = (test) =>
  Object.fromEntries(Object.entries(KINDS).filter(([name, kind]) => test(kind, name)));

export const SAVED = byKind(({ samples }) => samples[0]);
export const OTHER = byKind(({ samples }) => samples[1]);
export const NULLS = byKind(() => null);
/** `SAVED` once `OTHER` has been entered, or has been filled in with no event. */
export const EDITED = byKind(({ samples, enter }) => samples[enter ? 1 : 0]);
export const FILLED = byKind(({ samples, fill }) => samples[fill ? 1 : 0]);

export const everyRule = (v, kinds = KINDS) => void byKind(({ rule }, name) => rule(v.ruleFor(name)), kinds);

export const Fields = memo(function Fields({ scope, kinds = KINDS }) {
  return Object.entries(kinds).map(([name, { Input }]) => <Input key={name} scope={scope.at(name)} />);
});

/** What the inputs whose names start with `at` show, and what they should for a record. */
export const showing = (at = '', kinds = KINDS) => byKind(({ read }, name) => read(at + name), kinds);
export const viewOf = (record, tag = 'de', kinds = KINDS) =>
  byKind(({ view }, name) => view(record?.[name], tag), kinds);

export const enter = (record, at = '', tag = 'de') =>
  Object.entries(record).forEach(([name, value]) => KINDS[name].enter?.(at + name, value, tag));
export const fill = (record, at = '', tag = 'de') =>
  Object.entries(record).forEach(([name, value]) => KINDS[name].fill?.(at + name, value, tag));
