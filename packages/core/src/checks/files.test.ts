import { expect, test } from 'vitest';
import { codes, runChain } from '../../test/failures.js';
import { fileType, maximumFileSize, validator } from '../index.js';

const file = (name, size = 1, type = '') => new File([new Uint8Array(size)], name, { type });

test('a size limit takes one file or many, and names the one that is too large each time', () => {
  const rules = validator((v) => v.ruleFor('a').use(maximumFileSize(1500)));
  const values = [file('a', 1500), [], file('{b}', 1501), [file('a'), file('c', 2000)]];
  expect(values.map((a) => rules.validate({ a }).toString())).toEqual([
    '',
    '',
    '{b} is too large. The limit is 1.5 kB.',
    'c is too large. The limit is 1.5 kB.',
  ]);
});

test.each([
  [0, '0 B'],
  [999, '999 B'],
  [1999, '1.99 kB'],
  [500 * 1024, '500 kB'],
  [5_000_000, '5 MB'],
  [5 * 1024 ** 2, '5 MB'],
])('a limit of %i reads %s', (bytes, text) => {
  expect(runChain((rule) => rule.use(maximumFileSize(bytes)), file('a', bytes + 1)).toString()).toContain(
    `is ${text}.`,
  );
});

test('a type is matched as an input matches its accept attribute', () => {
  const chain = (rule) => rule.use(fileType('image/*, .PDF,text/csv'));
  const good = [file('a', 1, 'image/png'), file('A.Pdf'), file('a', 1, 'text/csv;charset=utf-8')];
  const bad = [file('a.pdf.exe'), file('pdf'), file('a.png', 1, 'text/plain')];
  expect([good, ...bad].map((value) => codes(chain, value))).toEqual([
    '',
    'fileType',
    'fileType',
    'fileType',
  ]);
  expect(runChain(chain, [...good, ...bad]).toString()).toBe(
    'a.pdf.exe is the wrong type of file. Accepted: image/*, .pdf, text/csv.',
  );
});

test('an untouched input passes, and what is no file fails', () => {
  const chain = (rule) => rule.use(fileType('.pdf')).use(maximumFileSize((x) => x.limit));
  const values = [
    null,
    '',
    file('', 0),
    [file('', 0)],
    file('a.pdf'),
    'a.pdf',
    { name: 'a.pdf', size: 1, type: '' },
  ];
  expect(values.map((value) => codes(chain, value))).toEqual([
    '',
    '',
    '',
    '',
    '',
    'invalidType',
    'invalidType',
  ]);
  expect(codes(chain, file('a.pdf', 3), { limit: '2' })).toBe('maximumFileSize');
});

test.each([maximumFileSize(-1), maximumFileSize('5MB'), fileType(''), fileType('pdf')])(
  'a limit that makes no sense throws where it is defined: %#',
  (check) => {
    expect(() => validator((v) => v.ruleFor('a').use(check))).toThrow('is not a valid rule');
  },
);
