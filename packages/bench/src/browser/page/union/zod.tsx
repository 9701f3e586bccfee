import { zodResolver } from '@hookform/resolvers/zod';
import { memo, type ReactNode } from 'react';
import { useController, useFieldArray, useForm, useWatch } from 'react-hook-form';
import type { Control, FieldPath, Resolver } from 'react-hook-form';
import { z } from 'zod';
import { MESSAGES } from '../../scenes.js';
import { NEW_ITEM, type Order } from '../../union/scene.js';
import { UnionMarkup, type UnionContender } from './markup.js';

const text = z.string().trim().min(1, MESSAGES.blank);
const amount = z.coerce.number<number>().positive();
const item = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('part'), name: text, count: amount }),
  z.object({ kind: z.literal('work'), task: text, hours: amount }),
]);
const resolver: Resolver<Order> = zodResolver(z.object({ items: z.array(item) }));

function Field({ control, name }: { control: Control<Order>; name: FieldPath<Order> }): ReactNode {
  const { field, fieldState } = useController({ control, name });
  return (
    <>
      <input {...field} value={field.value as string} />
      <span>{fieldState.error?.message}</span>
    </>
  );
}

const Row = memo(function Row({ control, index }: { control: Control<Order>; index: number }): ReactNode {
  const kind = useWatch({ control, name: `items.${index}.kind` });
  return (
    <li data-kind={kind}>
      <Field control={control} name={`items.${index}.${kind === 'part' ? 'name' : 'task'}`} />
      <Field control={control} name={`items.${index}.${kind === 'part' ? 'count' : 'hours'}`} />
    </li>
  );
});

/** `useFieldArray`, `useWatch`, `useController` and zod. */
export const zod: UnionContender = {
  title: '`useFieldArray`, `useWatch`, `useController`, zod',
  Form: function Form({ defaultValues, onValid }) {
    const { control, handleSubmit } = useForm({ resolver, mode: 'onChange', defaultValues });
    const { fields, append, swap, remove } = useFieldArray({ control, name: 'items' });
    const buttons = { append: () => append(NEW_ITEM), swap: () => swap(0, 1), remove: () => remove(0) };
    return (
      <UnionMarkup onSubmit={handleSubmit(onValid)} buttons={buttons}>
        {fields.map((row, index) => (
          <Row key={row.id} control={control} index={index} />
        ))}
      </UnionMarkup>
    );
  },
};
