// The first law: a record that is opened and saved is unchanged, and the form is not dirty.
import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KINDS } from '../kinds.js';
import { CLEAN, dirt, perform, tabThrough } from '../page.js';
import {
  GROUPS,
  LOCALES,
  openRandomForm,
  partsIn,
  recordsOf,
  rulesOf,
  runs,
  settings,
  tags,
} from './random-form.js';

const choose = (kind, name, value) => perform(() => KINDS[kind].enter(name, value));
const otherKind = ({ kind }) => (kind === 'full' ? 'empty' : 'full');

/** Each is something that is done, and what undoes it. `at` picks a row. */
const DETOURS = {
  wizard: (page) => [
    () => page.run(() => page.hooks.wizard.next()),
    () => page.run(() => page.hooks.wizard.back()),
  ],
  hide: (page) => [true, false].map((isHidden) => () => page.show({ isHidden })),
  move: (page, { rows }, { at }) =>
    [
      [at % rows.length, 0],
      [0, at % rows.length],
    ].map((indexes) => () => rows.length && page.run(() => page.hooks.list.move(...indexes))),
  duplicate: (page, { rows }, { at }) =>
    ['duplicate', 'remove'].map(
      (action, offset) => () =>
        rows.length && page.run(() => page.hooks.list[action]((at % rows.length) + offset)),
    ),
  switch: (_, { union }) =>
    [otherKind(union), union.kind].map((kind) => () => choose('select', 'union.kind', kind)),
  'switch a row': (_, { rows }, { at }) => {
    const index = at % rows.length;
    const kinds = rows.length ? [otherKind(rows[index]), rows[index].kind] : [];
    return kinds.map((kind) => () => choose('radio', `rows.${index}.kind`, kind));
  },
  relevance: (_, { isAsked }) => [!isAsked, isAsked].map((isOn) => () => choose('checkbox', 'isAsked', isOn)),
  optional: (_, { extra }) => [!extra, !!extra].map((isOn) => () => choose('checkbox', 'hasExtra', isOn)),
  locale: (page, _, { tag }) => [() => page.setProps({ locale: LOCALES[tag] })],
  reset: (page) => [() => page.run((form) => form.reset())],
  save: (page) => [page.save],
};

const detours = fc.array(
  fc.record({ name: fc.constantFrom(...Object.keys(DETOURS)), at: fc.nat(2), tag: tags }),
  {
    minLength: 1,
    size: 'max',
    maxLength: 8,
  },
);

/** Takes out the one change that is allowed: a blank, where an input mounted on a missing member. */
function withoutMadeBlanks(sent, record, kinds) {
  const sentParts = new Map(partsIn(sent));
  for (const [name, part] of partsIn(record)) {
    const sentPart = sentParts.get(name) ?? {};
    for (const [member, { view }] of Object.entries(kinds))
      if (part[member] === undefined && view(sentPart[member]) === view(undefined)) delete sentPart[member];
  }
  return sent;
}

test.each(GROUPS.map((kinds, group) => ({ kinds, group, names: Object.keys(kinds).join(', ') })))(
  'open and save changes nothing: $names',
  async ({ kinds, group }) => {
    const law = fc.asyncProperty(recordsOf(kinds), settings, detours, async (given, props, taken) => {
      const output = () => rulesOf(kinds).validate(given).value;
      const record = output();
      const page = await openRandomForm(kinds, record, props);
      for (const detour of taken) {
        for (const step of DETOURS[detour.name](page, record, detour)) {
          await step();
          await tabThrough();
        }
        expect(dirt()).toEqual(CLEAN);
      }
      const sent = await page.save();
      expect(sent).not.toHaveProperty('refused');
      expect(withoutMadeBlanks(sent, record, kinds)).toEqual(output());
      expect(record).toStrictEqual(output());
    });
    await fc.assert(law.afterEach(cleanup), runs(group));
  },
);
