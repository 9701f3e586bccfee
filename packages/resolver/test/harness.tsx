import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import type { ReactNode } from 'react';
import { Controller, FormProvider, useFieldArray, useForm, useFormContext } from 'react-hook-form';
import type { FieldValues, RegisterOptions, UseFieldArrayReturn } from 'react-hook-form';
import { vi, type Mock } from 'vitest';
import { errorAt, fluentResolver, listErrors, useFluentForm } from '../src/index.js';
import type { UseFluentFormProps, UseFluentFormReturn } from '../src/index.js';

type Form = UseFluentFormReturn<FieldValues>;
type Props = UseFluentFormProps<FieldValues>;

/** The two ways to use a validator. The plain one makes its resolver anew on each render. */
export const formHooks = {
  fluentResolver: function usePlainForm({ validator, ruleSets, locale, debounceMs, ...props }: Props): Form {
    return useForm({
      ...props,
      resolver: fluentResolver(validator, { ruleSets, locale, debounceMs }),
    }) as Form;
  },
  useFluentForm: useFluentForm as (props: Props) => Form,
};

export function Message({ name }: { name: string }): ReactNode {
  const error = errorAt(useFormContext().formState.errors, name);
  return error && <p data-error={name}>{error.message}</p>;
}

/** A registered input, labelled with its name. */
export function Field({
  name,
  type,
  options,
}: {
  name: string;
  type?: string;
  options?: RegisterOptions;
}): ReactNode {
  return (
    <div>
      <input aria-label={name} type={type} {...useFormContext().register(name, options)} />
      <Message name={name} />
    </div>
  );
}

/** The same through a `Controller`, showing the error that the `Controller` is given. */
export function ControlledField({ name }: { name: string }): ReactNode {
  return (
    <Controller
      name={name}
      render={({ field, fieldState }) => (
        <div>
          <input aria-label={name} {...field} value={field.value ?? ''} />
          {fieldState.error && <p data-error={name}>{fieldState.error.message}</p>}
        </div>
      )}
    />
  );
}

interface RowsProps {
  name: string;
  blank?: object;
  children: (row: string, index: number, list: UseFieldArrayReturn) => ReactNode;
}

/** react-hook-form 8 calls it `key`. */
export const rowKey = (row: { id?: string; key?: string }): string => (row.id ?? row.key)!;

/** A field array with buttons to add, remove and move rows. */
export function Rows({ name, blank = {}, children }: RowsProps): ReactNode {
  const list = useFieldArray({ name });
  return (
    <>
      {list.fields.map((field, index) => (
        <div key={rowKey(field)}>
          {children(`${name}.${index}`, index, list)}
          <button type="button" onClick={() => list.remove(index)}>{`remove ${name}.${index}`}</button>
          <button type="button" onClick={() => list.move(index, 0)}>{`raise ${name}.${index}`}</button>
        </div>
      ))}
      <button type="button" onClick={() => list.append(blank)}>{`add ${name}`}</button>
      <Message name={name} />
    </>
  );
}

/** Renders a real form around `fields`, with a submit button, and returns ways to drive and inspect it. */
export function renderForm(
  props: Props,
  fields: ReactNode | ((form: Form) => ReactNode),
  useTestedForm = formHooks.useFluentForm,
) {
  const onValid = vi.fn<(values: FieldValues) => unknown>();
  const onThrown = vi.fn<(error: unknown) => void>();
  const onRender = vi.fn<(form: Form) => void>();

  function TestForm(changes: Partial<Props>): ReactNode {
    const form = useTestedForm({ debounceMs: 0, ...props, ...changes });
    const { isValid, isValidating, isSubmitting, errors } = form.formState;
    onRender(form);
    return (
      <FormProvider {...form}>
        <form
          noValidate
          onSubmit={(event) =>
            void form
              .handleSubmit((values) => onValid(values))(event)
              .catch(onThrown)
          }
        >
          {typeof fields === 'function' ? fields(form) : fields}
          <Message name="" />
          <output data-testid="state">
            {JSON.stringify({ isValid, isValidating, isSubmitting, count: listErrors(errors).length })}
          </output>
          <button>submit</button>
        </form>
      </FormProvider>
    );
  }

  const view = render(<TestForm />);
  return {
    onValid,
    onThrown,
    unmount: view.unmount,
    form: (): Form => onRender.mock.lastCall![0],
    setProps: (changes: Partial<Props>): Promise<void> =>
      act(async () => view.rerender(<TestForm {...changes} />)),
  };
}

export const input = (name: string): HTMLInputElement => screen.getByLabelText(name);
export const click = (text: string): Promise<void> => userEvent.click(screen.getByText(text));
export const submit = (): Promise<void> => click('submit');
export const type = (name: string, keys: string): Promise<void> => userEvent.type(input(name), keys);
export const clear = (name: string): Promise<void> => userEvent.clear(input(name));
export const tab = (): Promise<void> => userEvent.tab();
export const state = (): Record<string, unknown> => JSON.parse(screen.getByTestId('state').textContent);

/** Lets timers and promises run for a while, and then the zero-delay timers that those have set. */
export const pause = (ms = 0): Promise<void> =>
  act(async () => {
    await new Promise((done) => setTimeout(done, ms));
    await new Promise((done) => setTimeout(done));
  });

/** The messages on the page, by field name. */
export function shown(): Record<string, string | null> {
  const messages = [...document.querySelectorAll<HTMLElement>('[data-error]')];
  return Object.fromEntries(messages.map((message) => [message.dataset.error, message.textContent]));
}

export const shownNames = (): string[] => Object.keys(shown());

interface Request {
  value: unknown;
  signal: AbortSignal;
  answer: (passes: boolean) => Promise<void>;
  fail: (error: unknown) => Promise<void>;
}

/** A service that answers when the test says so, and rejects on abort as `fetch` does. */
export function manualService(): {
  requests: Request[];
  ask: Mock<(value: unknown, signal: AbortSignal) => Promise<boolean>>;
} {
  const requests: Request[] = [];
  const ask = vi.fn<(value: unknown, signal: AbortSignal) => Promise<boolean>>(
    (value, signal) =>
      new Promise((resolve, reject) => {
        signal.addEventListener('abort', () => reject(signal.reason));
        const answer = (passes: boolean): Promise<void> => (resolve(passes), pause());
        requests.push({ value, signal, answer, fail: (error) => (reject(error), pause()) });
      }),
  );
  return { requests, ask };
}
