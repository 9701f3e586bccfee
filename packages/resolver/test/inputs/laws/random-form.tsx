// A form for the property tests. The same few kinds of input stand in each place where a field can be.
import { validator } from '@polyvalid/core';
import { compile } from '@polyvalid/core/compile';
import fc from 'fast-check';
import * as React from 'react';
import { useField, useOptional, useWizard } from '../../../src/index.js';
import { byKind, everyRule, Fields, KINDS } from '../kinds.js';
import { byTag, List, LOADS, open, Union } from '../page.js';

const LANGUAGES = ['de', 'en', 'es', 'fr', 'it', 'ja', 'pt', 'ru', 'tr', 'zh'];
const translated = await Promise.all(
  LANGUAGES.map(async (tag) => (await import(`../../../../core/src/locales/${tag}.ts`))[tag]),
);
/** Other marks, digits, orders and calendars. */
const regional = ['de-CH', 'en-GB', 'en-IN', 'ar-EG', 'fa', 'th'].map((tag) => ({ ...translated[1], tag }));
export const LOCALES = Object.fromEntries([...translated, ...regional].map((locale) => [locale.tag, locale]));

export const tags = fc.constantFrom(...Object.keys(LOCALES));
export const settings = fc.record({
  tag: tags,
  load: fc.constantFrom(...Object.keys(LOADS)),
  mode: fc.constantFrom('onSubmit', 'onChange', 'onBlur'),
  isKeyedByIndex: fc.boolean(),
  isCompiled: fc.boolean(),
});

const EVERY_KIND = Object.entries({
  ...KINDS,
  'number that is 1 when blank': { ...KINDS.number, rule: (chain) => chain.asNumber().blankAs(1), blank: 1 },
});
const GROUP_COUNT = 12;
/** Each kind is in one group. */
export const GROUPS = Array.from({ length: GROUP_COUNT }, (_, group) =>
  Object.fromEntries(EVERY_KIND.filter((_, index) => index % GROUP_COUNT === group)),
);

export const valuesOf = ({ values }) =>
  fc.oneof({ arbitrary: values, weight: 4 }, fc.constant(null), fc.constant(undefined));

/** A part has a member for each kind, and may lack any. */
export const partsOf = (kinds) =>
  fc
    .record(byKind(valuesOf, kinds))
    .map((part) => Object.fromEntries(Object.entries(part).filter(([, value]) => value !== undefined)));

export const unionsOf = (kinds) =>
  fc.oneof(
    { arbitrary: partsOf(kinds).map((part) => ({ kind: 'full', ...part })), weight: 3 },
    fc.constant({ kind: 'empty' }),
  );

export const recordsOf = (kinds) =>
  fc.record(
    {
      isAsked: fc.boolean(),
      plain: partsOf(kinds),
      asked: partsOf(kinds),
      extra: fc.option(partsOf(kinds)),
      union: unionsOf(kinds),
      rows: fc.array(unionsOf(kinds), { maxLength: 3 }),
    },
    { requiredKeys: ['isAsked', 'plain', 'asked', 'union', 'rows'], noNullPrototype: true },
  );

export function rulesOf(kinds) {
  const part = (v) => everyRule(v, kinds);
  const union = byTag({ full: part, empty: () => {} });
  return validator((v) => {
    v.ruleFor('isAsked').asBoolean();
    v.ruleFor('plain').childRules(part);
    v.ruleFor('asked')
      .relevantWhen((x) => x.isAsked)
      .childRules(part);
    v.ruleFor('extra').childRules(part);
    v.ruleFor('union').setValidator(union);
    v.ruleForEach('rows').setValidator(union);
  });
}

const STARTS = { full: {}, empty: {} };

function Asked({ scope, kinds }) {
  return useField(scope).isRelevant && <Fields scope={scope} kinds={kinds} />;
}

function Extra({ scope, kinds }) {
  const extra = useOptional(scope, {});
  return (
    <>
      <input {...extra.checkbox} name="hasExtra" />
      {extra.isOn && <Fields scope={extra.scope} kinds={kinds} />}
    </>
  );
}

/** Its inputs are on the first step of a wizard, and the second is empty. */
export async function openRandomForm(kinds, record, { tag, isKeyedByIndex, isCompiled, ...props }) {
  const hooks = {};
  const onList = (list) => (hooks.list = list);
  const Row = ({ scope, hasRadios }) => (
    <Union scope={scope} starts={STARTS} hasRadios={hasRadios}>
      {(kind) => kind === 'full' && <Fields scope={scope} kinds={kinds} />}
    </Union>
  );
  const RadioRow = ({ scope }) => <Row scope={scope} hasRadios />;
  // React 18 has no `Activity`.
  const Hider = React.Activity ?? (({ mode, children }) => mode === 'visible' && children);
  function Steps({ form, isHidden, onWizard }) {
    const { scope } = form;
    const wizard = useWizard(form, { steps: [{ id: 'inputs', scope }, { id: 'review' }] });
    onWizard(wizard);
    return (
      wizard.isFirst && (
        <Hider mode={isHidden ? 'hidden' : 'visible'}>
          <KINDS.checkbox.Input scope={scope.at('isAsked')} />
          <Fields scope={scope.at('plain')} kinds={kinds} />
          <Asked scope={scope.at('asked')} kinds={kinds} />
          <Extra scope={scope.at('extra')} kinds={kinds} />
          <Row scope={scope.at('union')} />
          <List scope={scope.at('rows')} Row={RadioRow} onList={onList} isKeyedByIndex={isKeyedByIndex} />
        </Hider>
      )
    );
  }
  const page = await open(
    isCompiled ? compile(rulesOf(kinds)) : rulesOf(kinds),
    record,
    (_, { isHidden }, form) => (
      <Steps form={form} isHidden={isHidden} onWizard={(wizard) => (hooks.wizard = wizard)} />
    ),
    { locale: LOCALES[tag], ...props },
  );
  return { ...page, hooks };
}

/** The parts that a record has, by name. */
export function partsIn({ isAsked, plain, asked, extra, union, rows }) {
  const unions = [['union', union], ...rows.map((row, index) => [`rows.${index}`, row])];
  return [
    ['plain', plain],
    ...(isAsked ? [['asked', asked ?? {}]] : []),
    ...(extra ? [['extra', extra]] : []),
    ...unions.filter(([, { kind }]) => kind === 'full'),
  ];
}

/** `LAW_RUNS=200 LAW_SEED=1` makes a longer run. */
export const runs = (group) => ({
  numRuns: Number(process.env.LAW_RUNS ?? 2),
  seed: Number(process.env.LAW_SEED ?? 0) * GROUP_COUNT + group,
});
