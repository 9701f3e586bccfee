import { validator } from '@polyvalid/core';
import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { useField, useFluentForm, useWizard } from '../../src/index.js';
import { click, input, pause, submit } from '../harness.js';
import { Text } from './fields.js';

const rules = validator((v) => [v.ruleFor('plan').notEmpty(), v.ruleFor('name').notEmpty()]);
const defaultValues = { plan: '', name: '' };

/** The effects of a child run first, so `name` registers before `plan`. */
function Fields({ scope }) {
  const plan = useField(scope.at('plan'));
  return (
    <>
      <select aria-label="plan" {...plan.input}>
        <option value="">Choose</option>
      </select>
      <Text scope={scope.at('name')} />
    </>
  );
}

function Form() {
  const form = useFluentForm({ validator: rules, defaultValues });
  return (
    <form onSubmit={form.handleSubmit(() => {})}>
      <Fields scope={form.scope} />
      <button>submit</button>
      <button type="button" onClick={() => form.trigger(undefined, { shouldFocus: true })}>
        trigger
      </button>
      <output>{Object.keys(form.formState.touchedFields)}</output>
    </form>
  );
}

test.each(['submit', 'trigger'])(
  '%s focuses the first bad field on the page, and visits no other',
  async (button) => {
    render(<Form />);
    await click(button);
    await pause();
    expect([document.activeElement, screen.getByRole('status').textContent]).toEqual([input('plan'), '']);
  },
);

test.each([0, 1])("so does a wizard's submit, from step %i", async (initialStep) => {
  function Wizard() {
    const form = useFluentForm({ validator: rules, defaultValues });
    const steps = [{ id: 'about', fields: ['plan', 'name'] }, { id: 'review' }];
    const wizard = useWizard(form, { steps, initialStep });
    return (
      <form onSubmit={wizard.submit(() => {})}>
        {wizard.index === 0 && <Fields scope={form.scope} />}
        <button>submit</button>
      </form>
    );
  }
  render(<Wizard />);
  await submit();
  await pause();
  expect(document.activeElement).toBe(input('plan'));
});

test('inputs from register keep the order in which they registered, as with useForm', async () => {
  function Registered() {
    const { register, handleSubmit } = useFluentForm({ validator: rules, defaultValues });
    const name = register('name');
    return (
      <form onSubmit={handleSubmit(() => {})}>
        <input aria-label="plan" {...register('plan')} />
        <input aria-label="name" {...name} />
        <button>submit</button>
      </form>
    );
  }
  render(<Registered />);
  await submit();
  await pause();
  expect(document.activeElement).toBe(input('name'));
});
