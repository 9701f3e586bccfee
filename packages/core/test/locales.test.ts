import { configure, fileType, maximumFileSize, polymorphic, validator } from '@polyvalid/core';
import { localDate, localNumber } from '@polyvalid/core/local';
import { de } from '@polyvalid/core/locales/de';
import { en } from '@polyvalid/core/locales/en';
import { es } from '@polyvalid/core/locales/es';
import { fr } from '@polyvalid/core/locales/fr';
import { it } from '@polyvalid/core/locales/it';
import { ja } from '@polyvalid/core/locales/ja';
import { pt } from '@polyvalid/core/locales/pt';
import { ru } from '@polyvalid/core/locales/ru';
import { tr } from '@polyvalid/core/locales/tr';
import { zh } from '@polyvalid/core/locales/zh';
import dayjs from 'dayjs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const day = new Date(2026, 2, 31);
const nested = validator((v) => v.ruleFor('next').setValidator(() => nested));

/** For each message key, a value and a chain that fails on it with that message. */
const failing = {
  notNull: [null, (rule) => rule.notNull()],
  null: ['a', (rule) => rule.null()],
  notEmpty: ['', (rule) => rule.notEmpty()],
  'notEmpty.list': [[], (rule) => rule.notEmpty()],
  checked: [false, (rule) => rule.checked()],
  empty: ['a', (rule) => rule.empty()],
  length: ['a', (rule) => rule.length(2, 5)],
  exactLength: ['a', (rule) => rule.length(2)],
  minimumLength: ['a', (rule) => rule.minimumLength(2)],
  maximumLength: ['abc', (rule) => rule.maximumLength(2)],
  minimumCount: [[], (rule) => rule.minimumCount(2)],
  maximumCount: [[1, 2], (rule) => rule.maximumCount(1)],
  equal: ['a', (rule) => rule.equal('b')],
  equalField: ['a', (rule) => rule.equal((x) => x.other)],
  notEqual: ['b', (rule) => rule.notEqual('b')],
  notEqualField: ['b', (rule) => rule.notEqual((x) => x.other)],
  lessThan: [9, (rule) => rule.lessThan(5)],
  lessThanOrEqualTo: [9, (rule) => rule.lessThanOrEqualTo(5)],
  greaterThan: [1, (rule) => rule.greaterThan(5)],
  greaterThanOrEqualTo: [1, (rule) => rule.greaterThanOrEqualTo(5)],
  before: ['2027-01-01', (rule) => rule.lessThan(day)],
  onOrBefore: ['2027-01-01', (rule) => rule.lessThanOrEqualTo(day)],
  after: ['2025-01-01', (rule) => rule.greaterThan(day)],
  onOrAfter: ['2025-01-01', (rule) => rule.greaterThanOrEqualTo(day)],
  'lessThan.time': ['10:00', (rule) => rule.lessThan('09:00')],
  'lessThanOrEqualTo.time': ['10:00', (rule) => rule.lessThanOrEqualTo('09:00')],
  'greaterThan.time': ['08:00', (rule) => rule.greaterThan('09:00')],
  'greaterThanOrEqualTo.time': ['08:00', (rule) => rule.greaterThanOrEqualTo('09:00')],
  'exclusiveBetween.time': ['08:00', (rule) => rule.exclusiveBetween('09:00', '17:00')],
  numberLike: ['x', (rule) => rule.asNumber(localNumber)],
  dateLike: ['x', (rule) => rule.asDate(localDate)],
  formLike: ['soon', (rule) => rule.lessThan('09:00')],
  inclusiveBetween: [9, (rule) => rule.inclusiveBetween(1, 5)],
  exclusiveBetween: [9, (rule) => rule.exclusiveBetween(1, 5)],
  matches: ['a', (rule) => rule.matches(/b/)],
  emailAddress: ['a', (rule) => rule.emailAddress()],
  creditCard: ['a', (rule) => rule.creditCard()],
  url: ['a', (rule) => rule.url()],
  oneOf: ['a', (rule) => rule.oneOf(['b'])],
  isInEnum: [9, (rule) => rule.isInEnum({ Red: 1 })],
  isEnumName: ['a', (rule) => rule.isEnumName({ Red: 1 })],
  integer: [1.5, (rule) => rule.integer()],
  precisionScale: [1.234, (rule) => rule.precisionScale(4, 2)],
  unique: [[1, 1], (rule) => rule.unique()],
  maximumFileSize: [new File(['ab'], 'a.txt'), (rule) => rule.use(maximumFileSize(1))],
  fileType: [new File(['ab'], 'a.txt'), (rule) => rule.use(fileType('.pdf'))],
  must: ['a', (rule) => rule.must(() => false)],
  mustAsync: ['a', (rule) => rule.mustAsync(() => Promise.resolve(false))],
  notANumber: ['1,5', (rule) => rule.lessThan(5)],
  notADate: ['03/04/2026', (rule) => rule.lessThan(day)],
  'notADate.picker': [dayjs('nope'), (rule) => rule.notEmpty()],
  invalidType: [1, (rule) => rule.matches(/b/)],
  unknownVariant: [{ kind: 'b' }, (rule) => rule.setValidator(polymorphic().case('kind', 'a', nested))],
  tooDeep: [{ next: { next: { next: {} } } }, (rule) => rule.setValidator(nested)],
  tooLarge: [[1, 2, 3, 4], (rule) => rule.forEach((item) => item.notNull())],
};

async function messagesFor([field, chain], locale) {
  const rules = validator((v) => chain(v.ruleFor('field')));
  const { errors } = await rules.validateAsync({ field, other: 'b' }, { locale });
  return errors.map((error) => error.errorMessage);
}

const placeholdersOf = (template) => [...new Set(template.match(/(?<=\{)\w+/g))].map(String).toSorted();

let defaults;
beforeAll(() => {
  defaults = configure({ maxDepth: 2, maxItems: 3 });
});
afterAll(() => {
  configure(defaults);
});

test('each message key has a failure that uses it', async () => {
  const keys = Object.keys(en.messages).filter((key) => key !== 'unnamed');
  const locale = { tag: 'en', messages: Object.fromEntries(keys.map((key) => [key, key])) };
  for (const key of keys) expect(await messagesFor(failing[key], locale)).toEqual([key]);
});

describe.each(Object.entries({ de, en, es, fr, it, ja, pt, ru, tr, zh }))('%s', (tag, locale) => {
  const { messages } = locale;

  test('has its own tag, every key and no other', () => {
    expect(locale.tag).toBe(tag);
    expect(Object.keys(messages).toSorted()).toEqual(Object.keys(en.messages).toSorted());
  });

  test('uses only placeholders that the failure supplies', async () => {
    for (const [key, failure] of Object.entries(failing)) {
      const eachAlone = placeholdersOf(messages[key]).map((name) => `{${name}}`);
      for (const template of [messages[key], ...eachAlone]) {
        const [text] = await messagesFor(failure, { tag, messages: { [key]: template } });
        expect({ key, template, text }).toEqual({ key, template, text: expect.stringMatching(/^[^{}|]+$/) });
      }
    }
  });

  test('tells the reader everything that the English message does', () => {
    for (const [key, template] of Object.entries(en.messages)) {
      expect([key, placeholdersOf(messages[key])]).toEqual([key, placeholdersOf(template)]);
    }
  });

  test('uses only plural categories of its language, and always "other"', () => {
    const { pluralCategories } = new Intl.PluralRules(tag).resolvedOptions();
    const plurals = Object.values(messages).flatMap((template) => template.match(/\{\w+\|[^}]*/g) ?? []);
    const wrong = plurals.filter((plural) => {
      const [, ...used] = plural.split('|').map((form) => form.split('=')[0]);
      return !used.includes('other') || used.some((category) => !pluralCategories.includes(category));
    });
    expect(wrong).toEqual([]);
  });

  test('shows a number and a date in a form that is accepted', () => {
    expect(messages.notANumber).toContain('1234.5');
    expect(messages.notADate).toContain('2026-03-31');
  });
});

test.each([
  [ru, 1, 'Введите в поле «Field» хотя бы 1 символ.'],
  [ru, 2, 'Введите в поле «Field» хотя бы 2 символа.'],
  [ru, 5, 'Введите в поле «Field» хотя бы 5 символов.'],
  [ru, 11, 'Введите в поле «Field» хотя бы 11 символов.'],
  [ru, 21, 'Введите в поле «Field» хотя бы 21 символ.'],
  [es, 1, 'Escriba al menos 1 carácter en «Field».'],
  [es, 2, 'Escriba al menos 2 caracteres en «Field».'],
  [de, 10_000, '„Field“ braucht mindestens 10.000 Zeichen.'],
  [ja, 3, 'Fieldは3文字以上で入力してください。'],
])('$0.tag words a minimum length of $1', async (locale, min, message) => {
  expect(await messagesFor(['', (rule) => rule.minimumLength(min)], locale)).toEqual([message]);
});

test('a date bound is written as the language writes it', async () => {
  expect(await messagesFor(failing.before, de)).toEqual(['„Field“ muss vor dem 31.03.2026 liegen.']);
});

test('the root is named in the language', () => {
  const messageIn = (locale) => nested.validate(null, { locale }).toString();
  expect([tr, zh].map(messageIn)).toEqual(['Değer alanını doldurun.', '请填写此项。']);
});
