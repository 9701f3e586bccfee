import { polymorphic, validator } from '@polyvalid/core';
import { de } from '@polyvalid/core/locales/de';
import { act, fireEvent, screen } from '@testing-library/react';
import { memo } from 'react';
import { useFormState } from 'react-hook-form';
import { useList, useVariant } from '../../src/index.js';
import { renderForm, shown } from '../harness.js';
import { everyRule, Fields } from './kinds.js';

/** The ways in which a record gets into a form: the first props, and what is done once it has mounted. */
export const LOADS = {
  defaultValues: (record) => ({ props: { defaultValues: record } }),
  'async defaultValues': (record) => ({ props: { defaultValues: async () => record } }),
  values: (record) => ({ props: { values: record } }),
  'later values': (record) => ({ later: (page) => page.setProps({ values: record }) }),
  reset: (record) => ({ later: (page) => page.run((form) => form.reset(record)) }),
};

const namesIn = (tree, name = '') =>
  typeof tree === 'object' && tree
    ? Object.entries(tree).flatMap(([key, inner]) => namesIn(inner, name ? `${name}.${key}` : key))
    : tree
      ? [name]
      : [];

function Dirt() {
  const { isDirty, dirtyFields } = useFormState();
  return <output data-testid="dirt">{JSON.stringify({ isDirty, names: namesIn(dirtyFields) })}</output>;
}

export const CLEAN = { isDirty: false, names: [] };
export const dirt = () => JSON.parse(screen.getByTestId('dirt').textContent);

export const perform = (action) => act(async () => void action());

/** Focuses and leaves every input. */
export async function tabThrough() {
  await perform(() => {
    for (const input of document.querySelectorAll<HTMLElement>('input, select, textarea')) {
      input.focus();
      input.blur();
    }
  });
}

/** Opens a record in a German form. `fields` is given the form's scope, and whatever `show` was last given. */
export async function open(rules, record, fields, { load = 'defaultValues', ...ownProps } = {}) {
  const { props, later } = LOADS[load](record);
  let [changes, settings] = [{}, {}];
  const view = renderForm(
    { validator: typeof rules === 'function' ? validator(rules) : rules, locale: de, ...props, ...ownProps },
    (form) => (
      <>
        {fields(form.scope, settings, form)}
        <Dirt />
      </>
    ),
  );
  const page = {
    form: view.form,
    run: (action) => perform(() => action(view.form())),
    setProps: (more) => view.setProps((changes = { ...changes, ...more })),
    show(more) {
      settings = { ...settings, ...more };
      return page.setProps({});
    },
    /** Submits with no click, so that no input loses the focus. Gives what was sent, or else the messages. */
    async save() {
      view.onValid.mockClear();
      await perform(() => fireEvent.submit(document.querySelector('form')));
      if (view.onThrown.mock.lastCall) throw view.onThrown.mock.lastCall[0];
      return view.onValid.mock.lastCall?.[0] ?? { refused: shown() };
    },
  };
  await perform(() => {});
  await later?.(page);
  return page;
}

/** Opens a form with one field, which is named `field`. */
export function openField({ rule, Input }, record, props) {
  const fields = (scope, { isHidden }) => !isHidden && <Input scope={scope.at('field')} />;
  return open((v) => rule(v.ruleFor('field')), record, fields, props);
}

/** Opens a form with a field of every kind. */
export function openAll(record, { kinds, ...props } = {}) {
  const fields = (scope, { isHidden }) => !isHidden && <Fields scope={scope} kinds={kinds} />;
  return open((v) => everyRule(v, kinds), record, fields, props);
}

/** Shows `Row` for each row, or for one member of each. `onList` is given what `useList` gives. */
export const List = memo(function List({ scope, Row, member, onList, isKeyedByIndex }) {
  const list = useList(scope);
  onList?.(list);
  return list.rows.map((row, index) => (
    <Row key={isKeyedByIndex ? index : row.key} scope={member ? row.scope.at(member) : row.scope} />
  ));
});

/** A validator for a union told by `kind`, from the rules of each variant. */
export const byTag = (variants) =>
  polymorphic().on(
    'kind',
    Object.fromEntries(Object.entries(variants).map(([tag, rules]) => [tag, validator(rules)])),
  );

/** A union told by `kind`, with a select or radio buttons. `children` draws the chosen variant. */
export function Union({ scope, starts, hasRadios, children }) {
  const variant = useVariant(scope, 'kind', starts);
  return (
    <>
      {hasRadios ? (
        variant.tags.map((tag) => <input key={tag} {...variant.radio(tag)} />)
      ) : (
        <select {...variant.select}>
          {['', ...variant.tags].map((tag) => (
            <option key={tag}>{tag}</option>
          ))}
        </select>
      )}
      {variant.tag && children?.(variant.tag)}
    </>
  );
}
