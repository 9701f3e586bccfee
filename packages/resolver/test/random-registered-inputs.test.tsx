import { validator } from '@polyvalid/core';
import { act, cleanup, fireEvent, screen } from '@testing-library/react';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { ControlledField, Field, formHooks, renderForm, Rows, shownNames, state } from './harness.js';

const rulesWith = (ask) =>
  validator((v) => {
    const free = (name, _, ctx) => ask(name !== 'bad', ctx.signal);
    v.ruleFor('user').notEmpty().mustAsync(free);
    v.ruleFor('confirm').equal((x) => x.password);
    v.ruleFor('rows')
      .minimumCount(1)
      .unique((row) => row.name);
    v.ruleForEach('rows').childRules((row) => row.ruleFor('name').notEmpty().mustAsync(free));
    v.ruleFor((x) => x).must((x) => x.password !== 'bad');
  });

const slowRules = rulesWith(
  (passes, signal) =>
    new Promise((resolve, reject) => {
      setTimeout(resolve, passes ? 30 : 80, passes);
      signal.addEventListener('abort', () => reject(signal.reason));
    }),
);

async function badFields(values) {
  const { errors } = await rulesWith(async (passes) => passes).validateAsync(values);
  return new Set(errors.map((error) => error.path.join('.')));
}

const name = fc.constantFrom('user', 'password', 'confirm', 'rows.0.name', 'rows.1.name');
const action = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant('type'), name, fc.constantFrom('', 'a', 'b', 'c', 'bad')) },
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constant('click'),
      fc.constantFrom('submit', 'submit', 'add rows', 'remove rows.0', 'raise rows.1'),
    ),
  },
  fc.tuple(fc.constant('blur'), name),
  fc.tuple(fc.constant('wait'), fc.constantFrom(10, 25, 60)),
  fc.tuple(fc.constant('reset')),
);
const mode = fc.constantFrom('onChange', 'onTouched', 'onSubmit', 'all');
const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));

afterEach(() => void vi.useRealTimers());

test.each(Object.keys(formHooks))(
  'whatever the user does, %s settles and submits only valid values',
  async (hook) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const use = async (actions, mode, isControlled) => {
      cleanup();
      const Input = isControlled ? ControlledField : Field;
      const defaultValues = { user: 'a', password: 'a', confirm: 'a', rows: [{ name: 'a' }, { name: 'b' }] };
      const { form, onValid } = renderForm(
        { validator: slowRules, mode, debounceMs: 20, defaultValues },
        <>
          {['user', 'password', 'confirm'].map((field) => (
            <Input key={field} name={field} />
          ))}
          <Rows name="rows" blank={{ name: '' }}>
            {(row) => <Input name={`${row}.name`} />}
          </Rows>
        </>,
        formHooks[hook],
      );
      const perform = {
        type: (field, value) =>
          screen
            .queryAllByLabelText(field)
            .forEach((input) => fireEvent.change(input, { target: { value } })),
        blur: (field) => screen.queryAllByLabelText(field).forEach((input) => fireEvent.blur(input)),
        click: (text) => screen.queryAllByText(text).forEach((button) => fireEvent.click(button)),
        wait: (ms) => vi.advanceTimersByTimeAsync(ms),
        reset: () => form().reset(),
      };
      for (const [kind, ...args] of actions) await act(async () => perform[kind](...args));
      await wait(500);

      const bad = await badFields(form().getValues());
      const seen = { ...state(), stale: shownNames().filter((field) => !bad.has(field)) };
      // Only the hook can keep other fields' errors current, or know of a reset.
      const kept = hook === 'useFluentForm' ? { isValid: !bad.size, isValidating: false, stale: [] } : {};
      expect(seen).toMatchObject({ isSubmitting: false, ...kept });

      const submitted = onValid.mock.calls.length;
      await act(async () => perform.click('submit'));
      await wait(500);
      expect(new Set(shownNames())).toEqual(bad);
      expect(onValid).toHaveBeenCalledTimes(submitted + (bad.size ? 0 : 1));
      for (const [values] of onValid.mock.calls) expect(await badFields(values)).toEqual(new Set());
    };
    await fc.assert(fc.asyncProperty(fc.array(action, { maxLength: 10 }), mode, fc.boolean(), use), {
      seed: 20_261_220,
      numRuns: 60,
    });
  },
  60_000,
);
