// The second law: what shows is what is sent, after anything that the user or the app does.
import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { startTransition } from 'react';
import { expect, test } from 'vitest';
import { ignoreWarning } from '../../../../../tooling/ignore-warning.ts';
import { byKind, KINDS, showing, viewOf } from '../kinds.js';
import { perform, tabThrough } from '../page.js';
import {
  GROUPS,
  LOCALES,
  openRandomForm,
  partsIn,
  partsOf,
  recordsOf,
  runs,
  settings,
  tags,
  unionsOf,
} from './random-form.js';

const copy = (value) =>
  Array.isArray(value)
    ? value.map(copy)
    : value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)]))
      : value;

const pick = (items, at) => items[at % items.length];

/** A union in the model keeps the members of the variant that it left. This is what the form has of it. */
const chosen = (union) => (union.kind === 'full' ? copy(union) : { kind: 'empty' });

/** Gives one field a new value in the model, if `can` allows it, and then on the page. */
const onField = (can, change) => async (world, step) => {
  const [name, part] = pick(partsIn(world.record), step.at);
  const [member, kind] = pick(Object.entries(world.kinds), step.member);
  const value = step.part[member];
  if (!can(world, kind, value)) return;
  part[member] = value;
  await change({ ...world, kind, name: `${name}.${member}`, value }, step);
};

const canEnter = (way) => (world, kind, value) =>
  !world.isClosed && kind[way] && (kind.canClear || value != null);
const byApp = ({ page }, { isTransition }, action) =>
  page.run((form) => (isTransition ? startTransition(() => void action(form)) : action(form)));
const whileOpen = (action) => (world, step) => world.isClosed || action(world, step);

/** Changes the rows of the model, and calls the list's action of the same name. */
const onRows = (action, change) =>
  whileOpen((world, step) => {
    const { rows } = world.record;
    const given = change(rows, step.at % (rows.length || 1), copy(step.union));
    return given && byApp(world, step, () => world.page.hooks.list[action](...copy(given)));
  });

function load(world, record) {
  world.record = copy(record);
  world.removedExtra = undefined;
}

const ACTIONS = {
  enter: onField(canEnter('enter'), ({ kind, name, value, tag }) =>
    perform(() => kind.enter(name, value, tag)),
  ),
  fill: onField(canEnter('fill'), ({ kind, name, value, tag }) => kind.fill(name, value, tag)),
  setField: onField(
    () => true,
    (world, step) => byApp(world, step, (form) => form.setValue(world.name, copy(world.value))),
  ),
  setPart(world, step) {
    const name = pick(['plain', 'asked', 'extra', 'union'], step.at);
    const value = name === 'union' ? step.union : step.part;
    // An equal value changes nothing, and so leaves what was typed for another variant.
    const marked = { ...value, id: ++world.count };
    world.record[name] = copy(marked);
    return byApp(world, step, (form) => form.setValue(name, copy(marked)));
  },
  setRows(world, step) {
    const rows = step.record.rows.map((row) => ({ ...row, id: ++world.count }));
    world.record.rows = copy(rows);
    return byApp(world, step, (form) => form.setValue('rows', copy(rows)));
  },
  reset(world, step) {
    load(world, (world.loaded = step.record));
    return byApp(world, step, (form) => form.reset(copy(step.record)));
  },
  resetToLoaded(world, step) {
    load(world, world.loaded);
    return byApp(world, step, (form) => form.reset());
  },
  values(world, { record }) {
    load(world, (world.loaded = record));
    return world.page.setProps({ values: { ...copy(record), id: ++world.count } });
  },
  locale: (world, { tag }) => world.page.setProps({ locale: LOCALES[(world.tag = tag)] }),

  insert: onRows('insert', (rows, at, row) => (rows.splice(at, 0, row), [at, row])),
  remove: onRows('remove', (rows, at) => (rows.splice(at, 1), [at])),
  move: onRows('move', (rows, at) => (rows.unshift(...rows.splice(at, 1)), [at, 0])),
  update: onRows('update', (rows, at, row) => [at, (rows[at] = row)]),
  duplicate: onRows('duplicate', (rows, at) => rows[at] && (rows.splice(at + 1, 0, chosen(rows[at])), [at])),

  switch: whileOpen(({ record }, { at }) => {
    const index = at % (record.rows.length + 1);
    const union = record.rows[index] ?? record.union;
    const [chooser, name] = union === record.union ? [KINDS.select, 'union'] : [KINDS.radio, `rows.${index}`];
    union.kind = union.kind === 'full' ? 'empty' : 'full';
    return perform(() => chooser.enter(`${name}.kind`, union.kind));
  }),
  relevance: whileOpen(({ record }) =>
    perform(() => KINDS.checkbox.enter('isAsked', (record.isAsked = !record.isAsked))),
  ),
  optional: whileOpen((world) => {
    const { extra } = world.record;
    world.record.extra = extra ? undefined : (world.removedExtra ?? {});
    world.removedExtra = extra;
    return perform(() => KINDS.checkbox.enter('hasExtra', !extra));
  }),
  hide(world) {
    if (world.page.hooks.wizard.isFirst)
      return world.page.show({ isHidden: (world.isClosed = !world.isClosed) });
  },
  wizard(world) {
    const { wizard } = world.page.hooks;
    if (wizard.isFirst && world.isClosed) return;
    world.isClosed = wizard.isFirst;
    return world.page.run(() => (wizard.isFirst ? wizard.next() : wizard.back()));
  },
  tab: tabThrough,
  save: expectSent,
};

/** A value without the differences that do not show: the order of a list, and the form of a blank. */
function meaning(kind, value) {
  if (kind.isList)
    return Array.from(value ?? []).sort((a, b) => (`${a.name ?? a}` < `${b.name ?? b}` ? -1 : 1));
  return value === '' || value == null || kind.view(value) === kind.view(null) ? undefined : value;
}

function expectShown({ record, kinds, tag }) {
  for (const [name, part] of partsIn(record))
    expect({ [name]: showing(`${name}.`, kinds) }).toEqual({ [name]: viewOf(part, tag, kinds) });
  expect(KINDS.select.read('union.kind')).toBe(record.union.kind);
  const rowKinds = [...record.rows.map(({ kind }) => kind), ''];
  expect(rowKinds.map((_, index) => KINDS.radio.read(`rows.${index}.kind`))).toEqual(rowKinds);
}

async function expectSent({ page, record, kinds }) {
  const sent = await page.save();
  expect(sent).not.toHaveProperty('refused');
  const meanings = (values, meaningOf) =>
    partsIn(values).map(([name, part]) => [
      name,
      byKind((kind, member) => meaningOf(kind, part[member]), kinds),
    ]);
  expect(meanings(sent, (kind, value) => ('blank' in kind ? value : meaning(kind, value)))).toEqual(
    meanings(record, (kind, value) => ('blank' in kind ? (value ?? kind.blank) : meaning(kind, value))),
  );
  expect('asked' in sent).toBe(record.isAsked);
  expect(sent.rows).toHaveLength(record.rows.length);
}

function stepsOf(kinds) {
  const step = fc.record({
    action: fc.constantFrom(...Object.keys(ACTIONS), ...Array(4).fill('enter'), 'fill', 'fill', 'locale'),
    at: fc.nat(5),
    member: fc.nat(4),
    isTransition: fc.boolean(),
    tag: tags,
    part: partsOf(kinds),
    union: unionsOf(kinds),
    record: recordsOf(kinds),
  });
  return fc.array(step, { minLength: 1, maxLength: 24, size: 'max' });
}

test.each(GROUPS.map((kinds, group) => ({ kinds, group, names: Object.keys(kinds).join(', ') })))(
  'what shows is what is sent: $names',
  async ({ kinds, group }) => {
    // React's development build says so whenever a transition sets the state of more than ten components.
    ignoreWarning(/large number of updates inside startTransition/, 'warn');
    const law = fc.asyncProperty(recordsOf(kinds), settings, stepsOf(kinds), async (loaded, props, steps) => {
      const page = await openRandomForm(kinds, copy(loaded), props);
      const world = { page, kinds, loaded, record: copy(loaded), tag: props.tag, isClosed: false, count: 0 };
      for (const step of steps) {
        await ACTIONS[step.action](world, step);
        if (!world.isClosed) expectShown(world);
      }
      await expectSent(world);
    });
    await expect(fc.assert(law.afterEach(cleanup), runs(group))).resolves.toBeUndefined();
  },
);
