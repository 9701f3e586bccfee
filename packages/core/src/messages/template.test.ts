import { expect, test } from 'vitest';
import { runChain } from '../../test/failures.js';
import { defineCheck, validator } from '../index.js';

const message = (chain, value, locale) =>
  validator((v) => chain(v.ruleFor('firstName')))
    .validate({ firstName: value }, { locale })
    .toString();

test.each([
  ['firstName', 'First name'],
  ['first_name', 'First name'],
  ['FirstName', 'First name'],
  ['addressLine2', 'Address line 2'],
  ['vatID', 'Vat ID'],
  ['HTMLParser', 'HTML parser'],
  ['übergabeÖrtlich', 'Übergabe örtlich'],
  ['rows.0', 'Rows'],
])('%s is called "%s"', (path, name) => {
  expect(
    validator((v) => v.ruleFor(path).notEmpty())
      .validate({})
      .toString(),
  ).toBe(`${name} is required.`);
});

test('placeholders are filled in, and unknown ones stay', () => {
  const template =
    '{PropertyName}|{PropertyValue}|{PropertyPath}|{CollectionIndex}|{MinLength}|{TotalLength:N0}|{Nope}|{constructor}';
  const result = runChain(
    (rule) => rule.forEach((item) => item.minimumLength(3).withMessage(template)),
    ['abc', 'x'],
  );
  expect(result.toString()).toBe('Value|x|value[1]|1|3|1|{Nope}|{constructor}');
});

test('text that a user typed is never expanded', () => {
  const typed = '{PropertyName} $& $1';
  expect(message((rule) => rule.empty().withMessage('{PropertyValue}'), typed)).toBe(typed);
  expect(message((rule) => rule.empty().withMessage((value) => value), typed)).toBe(typed);
  expect(message((rule) => rule.custom((value, ctx) => ctx.addFailure(value)), typed)).toBe(typed);
});

test('any value can stand in a message', () => {
  const values = [Symbol('s'), 12345n, Object.create(null), [Symbol('s')], new Date(NaN), ['a', 'b'], false];
  const texts = values.map((value) => message((rule) => rule.null().withMessage('{PropertyValue}'), value));
  expect(texts).toEqual(['Symbol(s)', '12,345', '', '', '', 'a, b', 'false']);
});

test('numbers and dates are formatted for the locale, and years get no separator', () => {
  const de = { tag: 'de' };
  expect(message((rule) => rule.inclusiveBetween(0.125, 12345), 0, de)).toBe(
    'First name must be from 0,125 to 12.345.',
  );
  expect(message((rule) => rule.greaterThan(1950), 0)).toBe('First name must be more than 1950.');
  expect(message((rule) => rule.lessThan(new Date(2026, 2, 1)), '2027-01-01', de)).toBe(
    'First name must be before 01.03.2026.',
  );
});

test("a bound from a date input's text is written as a date", () => {
  const result = runChain((rule) => rule.greaterThan((x) => x.start), '2026-12-01', { start: '2026-12-27' });
  expect(result.toString()).toBe('Value must be after Dec 27, 2026.');
});

test('one check words each failure for its own value, name, locale and latest modifier', () => {
  let chain;
  const child = validator((v) => (chain = v.ruleFor((x) => x).maximumLength(1)));
  const rules = validator((v) => ['a', 'b'].forEach((name) => v.ruleFor(name).setValidator(child)));
  const text = (locale) => rules.validate({ a: 'xx', b: 'yyy' }, { locale }).toString(' ');
  expect(text()).toBe('A must be at most 1 character long. B must be at most 1 character long.');
  expect(text({ tag: 'de', messages: { maximumLength: '{PropertyName}!' } })).toBe('A! B!');
  chain.withName('Same');
  expect(text()).toMatch(/^Same .* Same /);
  for (const [name, expected] of [
    ['TotalLength', '2 3'],
    ['PropertyValue', 'xx yyy'],
    ['PropertyPath', 'a b'],
  ]) {
    chain.withMessage(`{${name}}`);
    expect(text()).toBe(expected);
  }
});

test('a partial catalogue falls back to English, with English plurals', () => {
  const ru = { tag: 'ru', messages: { notEmpty: '{PropertyName}!' } };
  expect(message((rule) => rule.notEmpty().minimumLength(21), '', ru)).toBe(
    'First name!\nFirst name must be at least 21 characters long.',
  );
  expect(message((rule) => rule.minimumLength(1), '')).toBe('First name must be at least 1 character long.');
});

test('a catalogue translates field names by path, by property and by withName', () => {
  const rules = validator((v) => {
    v.ruleForEach('cars').childRules((car) => car.ruleFor('name').notNull());
    v.ruleFor('name').notNull();
    v.ruleFor('x').notNull().withName('Nickname');
    v.ruleFor('constructor').notNull();
  });
  const locale = {
    tag: 'de',
    messages: { notNull: '{PropertyName}' },
    fields: { 'cars.name': 'Modell', name: 'Vorname', Nickname: 'Spitzname' },
  };
  expect(rules.validate({ cars: [{}] }, { locale }).toString()).toBe(
    'Modell\nVorname\nSpitzname\nConstructor',
  );
});

test("withErrorCode picks the catalogue's message for that code, also over withMessage's English", () => {
  const chain = (rule) =>
    rule
      .must(() => false)
      .withErrorCode('taken')
      .withMessage('{PropertyName} is taken.');
  expect(message(chain, 'a')).toBe('First name is taken.');
  expect(message(chain, 'a', { tag: 'de', messages: { taken: 'Vergeben.' } })).toBe('Vergeben.');
});

test('a defined check has its own code, parameters and translatable message, and patches nothing', () => {
  const multipleOf = defineCheck({
    code: 'multipleOf',
    message: '{PropertyName} must be a multiple of {Step}.',
    test: (value, step) => value % step === 0,
    params: (Step) => ({ Step }),
  });
  const chain = (rule) => {
    expect(rule.use(multipleOf(5))).not.toHaveProperty('multipleOf');
  };
  expect(runChain(chain, 7).errors).toMatchObject([
    { errorCode: 'multipleOf', params: { Step: 5 }, errorMessage: 'Value must be a multiple of 5.' },
  ]);
  expect(message(chain, 7, { tag: 'de', messages: { multipleOf: 'Nur {Step}er.' } })).toBe('Nur 5er.');
  expect([message(chain, 10), message(chain, null)]).toEqual(['', '']);
});
