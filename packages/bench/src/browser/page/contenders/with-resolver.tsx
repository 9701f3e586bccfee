import { memo, type ReactNode } from 'react';
import { useForm, useFormContext, type Resolver } from 'react-hook-form';
import type { Contender, Setup, Values } from '../contender.js';
import { ControlledRow, FormMarkup, type RowProps } from '../markup.js';

/** A resolver cannot say what is required, so this row reads the form from context and knows the answer. */
function RequiredRow({ name }: RowProps): ReactNode {
  const { control } = useFormContext<Values>();
  return <ControlledRow control={control} name={name} isRequired />;
}

/** A contender that is `useForm` with a resolver. */
export function withResolver(title: string, createResolver: (setup: Setup) => Resolver<Values>): Contender {
  return {
    title,
    createForm(setup) {
      const resolver = createResolver(setup);
      const Row = memo<RowProps>(setup.scene.marksRequired ? RequiredRow : ControlledRow);
      return function Form() {
        const form = useForm({ ...setup.formProps, resolver });
        return <FormMarkup form={form} setup={setup} Row={Row} />;
      };
    },
  };
}
