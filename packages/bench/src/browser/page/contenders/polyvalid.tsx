import { validator, type Validator } from '@polyvalid/core';
import { fluentResolver, useFluentForm, useFluentFormContext } from '@polyvalid/react-hook-form';
import { memo, type ReactNode } from 'react';
import { MESSAGES, TAKEN_NAME, type Scene } from '../../scenes.js';
import type { Contender, Values } from '../contender.js';
import { ControlledRow, FormMarkup, type RowProps } from '../markup.js';
import { withResolver } from './with-resolver.js';

function validatorOf({ hasAsyncCheck }: Scene): Validator<Values> {
  const row = validator<Values['rows'][number]>((v) => {
    const name = v
      .ruleFor((x) => x.name)
      .notEmpty()
      .withMessage(MESSAGES.blank);
    if (hasAsyncCheck) name.mustAsync(async (value) => value !== TAKEN_NAME).withMessage(MESSAGES.taken);
  });
  return validator<Values>((v) => {
    v.ruleFor((x) => x.title)
      .notEmpty()
      .withMessage(MESSAGES.blank);
    v.ruleForEach((x) => x.rows).setValidator(row);
  });
}

/** `useForm` with `fluentResolver`. */
export const resolver = withResolver('`useForm` + `fluentResolver`', ({ scene }) =>
  fluentResolver(validatorOf(scene)),
);

function RequiredRow({ name }: RowProps): ReactNode {
  const { control, isRequired } = useFluentFormContext<Values>();
  return <ControlledRow control={control} name={name} isRequired={isRequired(name)} />;
}

/** `useFluentForm`. */
export const hook: Contender = {
  title: '`useFluentForm`',
  createForm(setup) {
    const rules = validatorOf(setup.scene);
    const Row = memo<RowProps>(setup.scene.marksRequired ? RequiredRow : ControlledRow);
    return function Form() {
      const form = useFluentForm({ ...setup.formProps, validator: rules });
      return <FormMarkup form={form} setup={setup} Row={Row} />;
    };
  },
};
