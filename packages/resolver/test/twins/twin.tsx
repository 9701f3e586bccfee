// One form, made two ways. `a` and `confirm` are registered inputs, `b` is a Controller, and `rows` a field array.
import { zodResolver } from '@hookform/resolvers/zod';
import { validator } from '@polyvalid/core';
import { render } from '@testing-library/react';
import { Controller, createFormControl, useFieldArray, useForm } from 'react-hook-form';
import { z } from 'zod';
import { listErrors, useFluentForm } from '../../src/index.js';
import { rowKey } from '../harness.js';

export const INVALID = 'Invalid';

export const rules = validator((v) => {
  v.ruleFor('a').notEmpty().withMessage(INVALID);
  v.ruleFor('b').notEmpty().withMessage(INVALID);
  v.ruleFor('confirm')
    .must((confirm, x) => (confirm ?? '') === (x.a ?? ''))
    .withMessage(INVALID);
  v.ruleFor('rows').minimumCount(2).withMessage(INVALID);
  v.ruleForEach('rows').childRules((row) => row.ruleFor('name').notEmpty().withMessage(INVALID));
});

/** The same rules, written without the library. */
export function failingNames({ a, b, confirm, rows }) {
  return [
    !a && 'a',
    !b && 'b',
    (confirm ?? '') !== (a ?? '') && 'confirm',
    rows && rows.filter(() => true).length < 2 && 'rows',
    ...(rows ?? []).map((row, i) => row && !row.name && `rows.${i}.name`),
  ].filter(Boolean);
}

const schema = z.any().superRefine((values, ctx) => {
  for (const name of failingNames(values))
    ctx.addIssue({ code: 'custom', message: INVALID, path: name.split('.') });
});

export const useReference = (props) => useForm({ ...props, resolver: zodResolver(schema) });
export const useTested = (props) => useFluentForm({ ...props, validator: rules });

/** Renders a twin. `log` collects what the app would be told: handlers' arguments and methods' results. */
export function renderTwin(useTwin, { hasFormControl, ...props }) {
  // The twins share a page, where one taking the focus would touch a field of the other.
  const own = { ...structuredClone(props), shouldFocusError: false };
  const made = hasFormControl ? createFormControl(own) : undefined;
  const twin = { log: [], outside: made };

  function Twin({ note }) {
    const form = useTwin(made ? { ...own, defaultValues: undefined, formControl: made.formControl } : own);
    const list = useFieldArray({ control: form.control, name: 'rows' });
    const { errors, isValid, isDirty, dirtyFields, touchedFields } = form.formState;
    const { isValidating, isSubmitting, isSubmitted, isSubmitSuccessful, submitCount } = form.formState;
    const state = {
      isDirty,
      dirtyFields,
      touchedFields,
      isValidating,
      isSubmitting,
      isSubmitted,
      isSubmitSuccessful,
      submitCount,
    };
    note({ form, list, errors, isValid, state });
    return (
      <form>
        <input {...form.register('a')} />
        <Controller
          control={form.control}
          name="b"
          render={({ field, fieldState }) => (
            <input {...field} value={field.value ?? ''} title={fieldState.error?.message} />
          )}
        />
        <input {...form.register('confirm')} />
        {list.fields.map((row, i) => (
          <input key={rowKey(row)} {...form.register(`rows.${i}.name`)} />
        ))}
      </form>
    );
  }

  const { container } = render(<Twin note={(latest) => Object.assign(twin, latest)} />);
  return Object.assign(twin, {
    input: (name) => container.querySelector(`[name="${name}"]`),
    /** The messages that a render was given, by field name. */
    messages: () =>
      Object.fromEntries(
        listErrors(twin.errors).map(({ name, error }) => [name, error.message ?? error.type]),
      ),
  });
}
