import { toProblemDetails, validator } from '@polyvalid/core';
import { expect, test } from 'vitest';
import { locateMessages } from './locate-messages.js';

const values = {
  name: '',
  steps: [{ firstName: '' }, { firstName: '' }],
  byCode: { unsent: undefined, red: { name: '', value: '' }, 'a.b c': { name: '' } },
  byId: { 1: { value: '' }, 2: { value: '' } },
  twins: { userId: '', user_id: '' },
};
const pathsOf = (body, options) => locateMessages(body, values, options).map(({ path }) => path);

test.each([
  ['Steps[1].FirstName', ['steps', 1, 'firstName']],
  ['steps.0.first_name', ['steps', 0, 'firstName']],
  ["$.byCode['a.b c'].name", ['byCode', 'a.b c', 'name']],
  ['byCode[red].Name', ['byCode', 'red', 'name']],
  ['ByCode[1].Value.Name', ['byCode', 'a.b c', 'name']],
  ['ByCode[0].Value.Value', ['byCode', 'red', 'value']],
  ['ByCode[0].Key', ['byCode', 'red']],
  ['ById[1]', ['byId', '1']],
  ['byId[1].value', ['byId', '1', 'value']],
  ['twins.user_id', ['twins', 'user_id']],
])('%s is at %j', (key, path) => {
  expect(pathsOf({ [key]: ['No.'] })).toEqual([path]);
});

test.each([
  '',
  '$',
  '[0]',
  'Request.Name',
  'byCode.1',
  'ByCode[2]',
  'Steps[2]',
  'Steps[]',
  'steps.length',
  'Name.Length',
  'Twins.UserID',
  '__proto__',
  'constructor',
])('"%s" is at form level', (key) => {
  expect(pathsOf({ [key]: ['No.'] })).toEqual([[]]);
});

test('it takes all that a validator gives', () => {
  const rules = validator((v) => {
    v.ruleFor((x) => x.steps[1].firstName).notEmpty();
    v.ruleFor((x) => x.byCode['a.b c'].name).notEmpty();
    v.ruleFor((x) => x).must(() => false);
  });
  const result = rules.validate(values);
  const { issues } = rules['~standard'].validate(values);
  const keyed = issues.map(({ path = [], message }) => ({ message, path: path.map((key) => ({ key })) }));
  const expected = result.errors.map(({ path, errorMessage }) => ({ path, message: errorMessage }));
  expect(expected).toHaveLength(3);
  for (const body of [toProblemDetails(result), result.toDictionary(), result, issues, { issues }, keyed]) {
    expect(locateMessages(JSON.parse(JSON.stringify(body)), values)).toEqual(expected);
  }
});

test.each([
  [{ isValid: true, errors: [], warnings: [] }, []],
  [{ statusCode: 400, message: 'A', errors: {} }, ['A']],
  [{ message: 'A', errors: {} }, ['A']],
  [{ statusCode: 400, message: ['A', 'B'] }, ['A', 'B']],
  [{ status: 400, title: 'A', detail: '' }, ['A']],
  [{ title: 'A', errors: ['B'], issues: ['C'], status: ['D'] }, ['A', 'B', 'C', 'D']],
  [{ status: 422, errors: [{ detail: 'A', pointer: '#/age' }] }, ['A']],
  [{ title: ['A'], issues: [] }, ['A']],
  [
    [{ name: 'Name', message: 'A' }, 'B'],
    ['A', 'B'],
  ],
])('%j has %j at form level', (body, messages) => {
  expect(locateMessages(body, values)).toEqual(messages.map((message) => ({ path: [], message })));
});

test.each([[null], [undefined], ['<html>'], [[{}]], [{ code: 5 }], [{ status: 400 }]])(
  'it refuses %j',
  (body) => {
    expect(() => locateMessages(body, values)).toThrow(/setServerErrors/);
  },
);

test("only the action's own parameter is dropped, and only beside a JSON error", () => {
  const required = (key) => ({ [key]: [`The ${key} field is required.`] });
  const unreadable = { '$.steps': ['No list.'] };
  expect(pathsOf({ ...required('dto'), ...unreadable, ...required('Name') })).toEqual([['steps'], ['name']]);
  expect(pathsOf({ ...required('dto'), ...required('token'), ...unreadable })).toEqual([[], [], ['steps']]);
  expect(pathsOf(required('dto'))).toEqual([[]]);
});

test('mapKey gets the keys that were sent, and no message that has none', () => {
  const options = { mapKey: (key) => `steps${key}` };
  expect(pathsOf({ '[1].FirstName': ['A'], '': ['B'] }, options)).toEqual([
    ['steps', 1, 'firstName'],
    ['steps'],
  ]);
  expect(pathsOf({ status: 409, detail: 'A' }, options)).toEqual([[]]);
});

test("10,000 messages list their object's keys once", () => {
  const keys = Array.from({ length: 10_000 }, (_, i) => `key${i}`);
  let listings = 0;
  const record = new Proxy(Object.fromEntries(keys.map((key) => [key, ''])), {
    ownKeys(target) {
      listings++;
      return Reflect.ownKeys(target);
    },
  });
  const body = Object.fromEntries(keys.map((_, i) => [i % 2 ? `Record[${i}]` : `Record.Key${i}`, ['No.']]));
  expect(locateMessages(body, { record }).map(({ path }) => path[1])).toEqual(keys);
  expect(listings).toBe(1);
});

test.each([
  ['#/steps/1/firstName', ['steps', 1, 'firstName']],
  ['/Steps/0/first_name', ['steps', 0, 'firstName']],
  ['#/byCode/a.b%20c/name', ['byCode', 'a.b c', 'name']],
  ['/byId/1', ['byId', '1']],
  ['#/odd/a~1b~01', ['odd', 'a/b~1']],
  ['#/odd/5%', ['odd', '5%']],
  ['/odd/%20', ['odd', '%20']],
  ['#', []],
  ['', []],
  ['#/steps/-', []],
  ['#/steps/01', []],
  ['#name', []],
  ['steps/0', []],
])('the pointer "%s" is at %j', (pointer, path) => {
  const withOdd = { ...values, odd: { 'a/b~1': '', '5%': '', '%20': '' } };
  for (const entry of [{ pointer }, { source: { pointer } }]) {
    const body = { title: 'Invalid.', errors: [{ detail: 'No.', ...entry }] };
    expect(locateMessages(body, withOdd)).toEqual([{ path, message: 'No.' }]);
  }
});

test('mapKey gets a pointer as it was sent', () => {
  const body = { errors: [{ detail: 'No.', source: { pointer: '/data/attributes/name' } }] };
  expect(pathsOf(body, { mapKey: (key) => key.replace('/data/attributes', '') })).toEqual([['name']]);
});

test.each([
  [{ title: 'A', detail: 'B' }, ['title'], { '': 'B' }],
  [{ Title: 'A', Detail: 'B', balance: 30 }, [], { '': 'B' }],
  [{ type: 'about:blank', detail: 'B' }, ['type'], { '': 'B' }],
  [{ title: 'A', instance: '/orders/1' }, [], { '': 'A' }],
  [{ status: '400', title: 'A', detail: 'B' }, [], { '': 'B' }],
  [{ status: 400, title: 'A', detail: { id: 1 } }, [], { '': 'A' }],
  [{ title: 'A', detail: 'B' }, ['title', 'detail'], { title: 'A', detail: 'B' }],
  [{ title: 'A', detail: 'B', name: 'C' }, ['title', 'name'], { title: 'A', '': 'B', name: 'C' }],
  [{ errors: { title: 'A', detail: 'B' } }, ['title'], { title: 'A', '': 'B' }],
  [{ code: 'SOLD_OUT', message: 'A' }, ['code'], { '': 'A' }],
  [{ code: 7, message: 'A', traceId: 'f00' }, ['message'], { '': 'A' }],
  [{ code: 'invalid', message: 'A', errors: { name: ['B'] } }, ['name'], { name: 'B' }],
  [{ code: 'Required', message: 'A' }, ['code', 'message'], { code: 'Required', message: 'A' }],
  [{ code: 'Wrong.', message: 'A' }, ['code'], { code: 'Wrong.', '': 'A' }],
])('%j, for a form of %j, shows %j', (body, fields, shown) => {
  const located = locateMessages(body, Object.fromEntries(fields.map((name) => [name, ''])));
  expect(located.map(({ path, message }) => [path.join(), message])).toEqual(Object.entries(shown));
});
