// A form with all that the hooks offer, for the random driver.
import { polymorphic, validator } from '@polyvalid/core';
import { memo } from 'react';
import {
  useDraft,
  useField,
  useFluentForm,
  useList,
  useOptional,
  useValue,
  useVariant,
  useWizard,
} from '../../src/index.js';
import { Rows, Text } from '../scopes/fields.js';
import { amountOf, BILL_START, STARTS } from './model.js';

const isFree = (name, _, { signal }) =>
  new Promise((resolve, reject) => {
    setTimeout(resolve, name === 'taken' ? 80 : 30, name !== 'taken');
    signal.addEventListener('abort', () => reject(signal.reason));
  });

const text = (v, name) => v.ruleFor(name).trim().notEmpty();
const itemWith = (amount, more) =>
  validator((v) => {
    text(v, 'name').mustAsync(isFree);
    v.ruleFor(amount).asNumber().notEmpty().greaterThan(0);
    more?.(v);
  });

const rules = validator((v) => {
  text(v, 'user').mustAsync(isFree);
  v.ruleFor('bill').childRules((bill) => text(bill, 'zip'));
  v.ruleFor('police')
    .relevantWhen((x) => x.called)
    .childRules((police) => text(police, 'ref'));
  v.ruleForEach('items').setValidator(
    polymorphic().on('kind', {
      part: itemWith('count', (part) => part.ruleForEach('tags').childRules((tag) => text(tag, 'label'))),
      work: itemWith('hours'),
    }),
  );
});

function Who({ scope }) {
  const called = useField(scope.at('called'));
  const bill = useOptional(scope.at('bill'), BILL_START);
  return (
    <>
      <Text scope={scope.at('user')} />
      <input type="checkbox" {...called.input} />
      <input {...bill.checkbox} title="bill" />
      {bill.isOn && <Text scope={bill.scope.at('zip')} />}
    </>
  );
}

const Item = memo(function Item({ scope, onTags }) {
  const { tag, select } = useVariant(scope, 'kind', STARTS);
  return (
    <>
      <select {...select}>
        <option>part</option>
        <option>work</option>
      </select>
      <Text scope={scope.at('name')} />
      <Text scope={scope.at(amountOf({ kind: tag }))} />
      {tag === 'part' && <Rows scope={scope.at('tags')} member="label" onList={onTags} />}
    </>
  );
});

const Total = memo(function Total({ scope }) {
  const total = useValue(scope, (items) => items.reduce((sum, item) => sum + (item[amountOf(item)] ?? 0), 0));
  return <output>{total}</output>;
});

export function ClaimForm({ props, storage, hasKeys, onValid, onRender, onTags }) {
  const form = useFluentForm({ validator: rules, debounceMs: 20, ...props });
  const { scope } = form;
  const draft = useDraft(form, { key: 'claim', storage });
  const items = useList(scope.at('items'));
  const wizard = useWizard(form, {
    steps: [
      { id: 'who', slug: 'who', scope: [scope.at('user'), scope.at('called'), scope.at('bill')] },
      { id: 'police', slug: 'police', scope: scope.at('police') },
      ...items.rows.map((row, index) => ({ id: row.key, slug: `item-${index}`, scope: row.scope })),
      { id: 'review', slug: 'review' },
    ],
  });
  const { errors, isDirty, isSubmitting } = form.formState;
  onRender({ form, wizard, items, draft, errors, isDirty, isSubmitting });
  const { step } = wizard;
  return (
    <form onSubmit={wizard.handleSubmit(onValid)}>
      {step.id === 'who' && <Who scope={scope} />}
      {step.id === 'police' && <Text scope={scope.at('police.ref')} />}
      {step.slug.startsWith('item') && (
        <Item key={hasKeys ? step.id : ''} scope={step.scope} onTags={onTags} />
      )}
      <Total scope={scope.at('items')} />
    </form>
  );
}
