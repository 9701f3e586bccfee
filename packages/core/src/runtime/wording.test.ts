import { describe, expect, test, vi } from 'vitest';
import { engines } from '../../test/engines.js';
import { configure, defineCheck, maximumFileSize, polymorphic, validator } from '../index.js';
import { unreadableFailure } from '../internal.js';

const byKey = { tag: 'en', translate: (key, { PropertyName }) => `${key}/${PropertyName}` };

describe.each(engines)('Locale.translate in %s', (_, prepare) => {
  const chain = (define) => prepare(validator((v) => define(v.ruleFor('a'))));
  const even = defineCheck({ code: 'even', test: (n) => n % 2 === 0, message: 'Odd.' });

  test.each([
    ['notEmpty', (rule) => rule.notEmpty(), ''],
    ['notEmpty.list', (rule) => rule.notEmpty(), []],
    ['must', (rule) => rule.must(() => false), 1],
    ['notANumber', (rule) => rule.asNumber(), 'two'],
    ['invalidType', (rule) => rule.minimumLength(1), 1],
    ['unknownVariant', (rule) => rule.setValidator(polymorphic()), {}],
    ['even', (rule) => rule.use(even()), 1],
    ['maximumFileSize', (rule) => rule.use(maximumFileSize(1)), new File(['ab'], 'a.txt')],
    ['taken', (rule) => rule.notNull().withMessage('Own.').withErrorCode('taken'), null],
  ])('is asked for %s', (key, define, a) => {
    expect(chain(define).validate({ a }, { locale: byKey }).toString()).toBe(`${key}/A`);
  });

  test('is given the placeholders, and its text is no template', () => {
    const translate = vi.fn(() => '{MinLength} {x');
    const locale = { tag: 'de', fields: { a: 'Name' }, translate };
    expect(
      chain((rule) => rule.minimumLength(3))
        .validate({ a: 'x' }, { locale })
        .toString(),
    ).toBe('{MinLength} {x');
    expect(translate.mock.calls).toMatchObject([
      [
        'minimumLength',
        { PropertyName: 'Name', PropertyValue: 'x', PropertyPath: 'a', MinLength: 3, TotalLength: 1 },
      ],
    ]);
  });

  test('undefined leaves a key to the catalogue, then to the wider key, then to English', () => {
    const rules = chain((rule) => rule.notEmpty());
    const translate = (key) => (key === 'notEmpty' ? 'Wider.' : undefined);
    const message = (locale) => rules.validate({ a: [] }, { locale: { tag: 'en', ...locale } }).toString();
    expect(message({ translate, messages: { 'notEmpty.list': 'Listed.' } })).toBe('Listed.');
    expect(message({ translate })).toBe('Wider.');
    expect(message({ translate: () => undefined })).toBe('A must have at least one item.');
  });

  test("leaves a message of the rule's own alone", () => {
    expect(
      chain((rule) => rule.notNull().withMessage('Own.'))
        .validate({}, { locale: byKey })
        .toString(),
    ).toBe('Own.');
  });

  test('names a value that has no name', () => {
    const locale = { tag: 'en', translate: (key) => (key === 'unnamed' ? 'It' : undefined) };
    const rules = prepare(validator((v) => v.ruleFor('').notEmpty()));
    expect(rules.validate('', { locale }).toString()).toBe('It is required.');
  });

  test("is asked each time, as the app's language may have changed", () => {
    const translate = vi.fn().mockReturnValueOnce(undefined).mockReturnValueOnce('Fehlt.');
    const options = { locale: { tag: 'en', translate } };
    const rules = chain((rule) => rule.notNull());
    expect([1, 2].map(() => rules.validate({}, options).toString())).toEqual(['A is required.', 'Fehlt.']);
  });

  test('works through configure, as a Standard Schema, and for text that an input hides', ({
    onTestFinished,
  }) => {
    const rules = chain((rule) => rule.asNumber().notNull());
    const libraryOptions = { locale: byKey };
    expect(rules['~standard'].validate({}, { libraryOptions }).issues).toEqual([
      { message: 'notNull/A', path: ['a'] },
    ]);
    const before = configure({ locale: byKey });
    onTestFinished(() => configure(before));
    expect(unreadableFailure(rules, {}, ['a'], 'notANumber').errorMessage).toBe('notANumber/A');
  });
});
