// What a user or an app can do to a form. Each step is plain data, so that a failing sequence prints well.
import { fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { vi } from 'vitest';

const text = fc.constantFrom('', '', 'x', 'y');
const field = fc.constantFrom('a', 'a', 'b', 'confirm', 'rows.0.name', 'rows.1.name');
const name = fc.oneof({ weight: 5, arbitrary: field }, fc.constant('rows'));
const names = fc.oneof(name, fc.constant(undefined), fc.uniqueArray(name, { minLength: 2, maxLength: 2 }));
const index = fc.nat(2);
const row = fc.record({ name: text }, { noNullPrototype: true });
const rows = fc.array(row, { maxLength: 3 });
const values = fc.record({ a: text, b: text, confirm: text, rows }, { noNullPrototype: true });
const flags = (...keys) =>
  fc.subarray(keys, { maxLength: 2 }).map((on) => Object.fromEntries(on.map((key) => [key, true])));
const noFocus = fc.constant({ shouldFocus: false });
const setOptions = flags('shouldValidate', 'shouldDirty', 'shouldTouch');

export const DELAY = 100;

export const formProps = fc.record(
  {
    defaultValues: values,
    mode: fc.constantFrom('onSubmit', 'onChange', 'onBlur', 'onTouched', 'all'),
    reValidateMode: fc.constantFrom('onChange', 'onChange', 'onBlur', 'onSubmit'),
    criteriaMode: fc.constantFrom('firstError', 'all'),
    delayError: fc.constantFrom(0, 0, 0, DELAY),
    shouldUnregister: fc.constantFrom(false, false, false, true),
    hasFormControl: fc.constantFrom(false, false, true),
  },
  { noNullPrototype: true },
);

const step = (weight, kind, ...args) => ({ weight, arbitrary: fc.tuple(fc.constant(kind), ...args) });

export const anyStep = fc.oneof(
  step(10, 'type', field, text),
  step(4, 'blur', field),
  step(4, 'submit'),
  step(1, 'submitThenEmpty', field),
  step(1, 'submitThroughControl'),
  step(1, 'wait'),
  step(3, 'setValue', field, text, setOptions),
  step(1, 'setValue', fc.constant('rows'), rows, setOptions),
  step(1, 'setValues', values),
  step(2, 'trigger', names),
  step(
    2,
    'setError',
    fc.oneof(field, fc.constant('root.server')),
    fc.constantFrom({ message: 'Mine' }, { type: 409 }),
  ),
  step(2, 'clearErrors', names),
  step(
    2,
    'reset',
    fc.option(values, { nil: undefined }),
    flags(
      'keepErrors',
      'keepValues',
      'keepDirty',
      'keepDirtyValues',
      'keepTouched',
      'keepIsSubmitted',
      'keepDefaultValues',
    ),
  ),
  step(1, 'resetField', field, flags('keepError', 'keepDirty', 'keepTouched')),
  step(1, 'resetDefaultValues', values),
  step(1, 'unregister', field, flags('keepError', 'keepValue', 'keepTouched', 'keepDefaultValue')),
  step(1, 'resetFromOutside'),
  step(1, 'append', row, noFocus),
  step(1, 'prepend', row, noFocus),
  step(1, 'insert', index, row, noFocus),
  step(2, 'remove', index),
  step(1, 'swap', index, index),
  step(1, 'move', index, index),
  step(2, 'update', index, row),
  step(1, 'replace', rows),
);

export const LIST_ACTIONS = ['append', 'prepend', 'insert', 'remove', 'swap', 'move', 'update', 'replace'];

/** Whether a step names only rows that are there, and only methods that this version has. */
export function canTake([kind, ...args], { list, form, input }) {
  if ((kind === 'type' || kind === 'blur') && !input(args[0])) return false;
  // React reports no change to the same text.
  if (kind === 'type' && input(args[0]).value === args[1]) return false;
  if (kind === 'setValues' || kind === 'resetDefaultValues') return kind in form;
  const rowsNamed = args
    .flat()
    .map((arg) =>
      typeof arg === 'number' ? arg : /^rows\.(\d)/.exec(typeof arg === 'string' ? arg : '')?.[1],
    );
  return rowsNamed.every(
    (at) => at === undefined || at < Math.min(list.fields.length, form.getValues('rows')?.length ?? 0),
  );
}

export async function take([kind, ...given], twin) {
  const { form, list, log, input } = twin;
  const args = structuredClone(given);
  const submit = (handleSubmit, after) =>
    handleSubmit(
      (sent) => (log.push(['valid', structuredClone(sent)]), after?.()),
      () => log.push(['invalid']),
    )();
  const special = {
    type: () => fireEvent.change(input(args[0]), { target: { value: args[1] } }),
    blur: () => fireEvent.blur(input(args[0])),
    submit: () => submit(form.handleSubmit),
    submitThenEmpty: () => submit(form.handleSubmit, () => form.setValue(args[0], '')),
    submitThroughControl: () => submit(form.control.handleSubmit),
    wait: () => vi.advanceTimersByTimeAsync(DELAY),
    trigger: async () => log.push(['trigger', await form.trigger(...args)]),
    resetFromOutside: () => (twin.outside ?? form).reset(),
  };
  await (special[kind] ?? (LIST_ACTIONS.includes(kind) ? list : form)[kind])(...args);
}
