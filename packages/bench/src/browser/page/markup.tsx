import type { ComponentType, ReactNode } from 'react';
import { FormProvider, useController, type Control, type UseFormReturn } from 'react-hook-form';
import type { Setup, Values } from './contender.js';

/** What a row is given. Neither changes, so a memoised row renders only for its own subscriptions. */
export interface RowProps {
  control: Control<Values>;
  name: `rows.${number}.name`;
}

/** A row's input and its error. */
export function ControlledRow({ control, name, isRequired }: RowProps & { isRequired?: boolean }): ReactNode {
  const { field, fieldState } = useController({ control, name });
  return (
    <li>
      <input {...field} aria-required={isRequired} />
      <span>{fieldState.error?.message}</span>
    </li>
  );
}

interface FormProps {
  form: UseFormReturn<Values>;
  setup: Setup;
  Row: ComponentType<RowProps>;
}

/** The title, the submit button and the rows. It has a `FormProvider` only where the rows read from one. */
export function FormMarkup({ form, setup, Row }: FormProps): ReactNode {
  const markup = (
    <form onSubmit={form.handleSubmit(setup.onValid)}>
      <header>
        <button>Send</button>
        <input {...form.register('title')} />
        <span>{form.formState.errors.title?.message}</span>
      </header>
      <ol>
        {setup.rows.map((_, index) => (
          <Row key={index} control={form.control} name={`rows.${index}.name`} />
        ))}
      </ol>
    </form>
  );
  return setup.scene.marksRequired ? <FormProvider {...form}>{markup}</FormProvider> : markup;
}
