import { polymorphic, validator } from '@polyvalid/core';
import { useField, useFluentForm, useList, useVariant, type Scope } from '@polyvalid/react-hook-form';
import { memo, type ReactNode } from 'react';
import { MESSAGES } from '../../scenes.js';
import { NEW_ITEM, type Item, type Order } from '../../union/scene.js';
import { UnionMarkup, type UnionContender } from './markup.js';

const rules = validator<Order>((v) => {
  v.ruleForEach((x) => x.items).setValidator(
    polymorphic<Item>().on('kind', {
      part: validator((v) => {
        v.ruleFor('name').trim().notEmpty().withMessage(MESSAGES.blank);
        v.ruleFor('count').asNumber().notEmpty().greaterThan(0);
      }),
      work: validator((v) => {
        v.ruleFor('task').trim().notEmpty().withMessage(MESSAGES.blank);
        v.ruleFor('hours').asNumber().notEmpty().greaterThan(0);
      }),
    }),
  );
});

function Field({ scope }: { scope: Scope<string | number> }): ReactNode {
  const field = useField(scope);
  return (
    <>
      <input {...field.input} />
      <span {...field.note}>{field.error}</span>
    </>
  );
}

const Row = memo(function Row({ scope }: { scope: Scope<Item> }): ReactNode {
  const item = useVariant(scope, 'kind');
  if (!item.tag) return null;
  return (
    <li data-kind={item.tag}>
      <Field scope={item.tag === 'part' ? item.scope.at('name') : item.scope.at('task')} />
      <Field scope={item.tag === 'part' ? item.scope.at('count') : item.scope.at('hours')} />
    </li>
  );
});

/** `useList`, `useVariant` and `useField`. */
export const scopes: UnionContender = {
  title: '`useList`, `useVariant`, `useField`',
  Form: function Form({ defaultValues, onValid }) {
    const form = useFluentForm({ validator: rules, mode: 'onChange', defaultValues });
    const { rows, append, swap, remove } = useList(form.scope.at('items'));
    const buttons = { append: () => append(NEW_ITEM), swap: () => swap(0, 1), remove: () => remove(0) };
    return (
      <UnionMarkup onSubmit={form.handleSubmit(onValid)} buttons={buttons}>
        {rows.map((row) => (
          <Row key={row.key} scope={row.scope} />
        ))}
      </UnionMarkup>
    );
  },
};
