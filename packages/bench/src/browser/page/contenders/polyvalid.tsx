import { validator, type Validator } from '@polyvalid/core';
import {
  fluentResolver,
  useField,
  useFluentForm,
  useFluentFormContext,
  useList,
  type Scope,
} from '@polyvalid/react-hook-form';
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

const ScopedRow = memo(function ScopedRow({
  scope,
  marks,
}: {
  scope: Scope<string>;
  marks: boolean;
}): ReactNode {
  const field = useField(scope);
  return (
    <li>
      <input {...field.input} aria-required={marks ? field.isRequired : undefined} />
      <span {...field.note}>{field.error}</span>
    </li>
  );
});

/** `useFluentForm` with `useList` and `useField`. Its rows have no `useController`, and always read `isRequired`. */
export const scopes: Contender = {
  title: '`useFluentForm` + `useField`',
  createForm(setup) {
    const rules = validatorOf(setup.scene);
    return function Form() {
      const { scope, handleSubmit } = useFluentForm({ ...setup.formProps, validator: rules });
      const title = useField(scope.at('title'));
      const { rows } = useList(scope.at('rows'));
      return (
        <form onSubmit={handleSubmit(setup.onValid)}>
          <header>
            <button>Send</button>
            <input {...title.input} />
            <span>{title.error}</span>
          </header>
          <ol>
            {rows.map((row) => (
              <ScopedRow key={row.key} scope={row.scope.at('name')} marks={!!setup.scene.marksRequired} />
            ))}
          </ol>
        </form>
      );
    };
  },
};
