// What may happen to a form while a check or a handler keeps it waiting.
import { validator } from '@polyvalid/core';
import { act } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import {
  click,
  ControlledField,
  Field,
  formHooks,
  manualService,
  pause,
  renderForm,
  Rows,
  shownNames,
  state,
  submit,
  type,
} from './harness.js';

const PUBLISH = ['default', 'publish'];
const fields = ['a', 'b'].map((name) => <Field key={name} name={name} />);

function open(props, children = fields, hook) {
  const { requests, ask } = manualService();
  const rules = validator((v) => {
    v.ruleFor('a').mustAsync((a, _, ctx) => ask(a, ctx.signal));
    v.ruleSet('publish', () => v.ruleFor('b').notEmpty());
  });
  async function answerAll() {
    for (const request of requests) await request.answer(true);
    await pause();
  }
  const view = renderForm({ validator: rules, defaultValues: { a: '', b: '' }, ...props }, children, hook);
  return { ...view, requests, answerAll };
}

test("a submit's own rule sets outlast a keystroke's check", async () => {
  const { form, answerAll } = open({ mode: 'onChange' });
  const publish = vi.fn();
  await type('a', 'x');
  await act(async () => void form().handleSubmit(publish, undefined, { ruleSets: PUBLISH })());
  await answerAll();
  expect([publish.mock.calls, shownNames(), state().isValid]).toEqual([[], ['b'], false]);
});

test("new rule sets outlast a keystroke's check", async () => {
  const { setProps, answerAll } = open({ mode: 'onChange' });
  await type('a', 'x');
  await setProps({ ruleSets: PUBLISH });
  await answerAll();
  expect(state().isValid).toBe(false);
});

test.each([
  ['default', PUBLISH],
  [PUBLISH, 'default'],
])('a submit must pass both when the rule sets go from %s to %s as it waits', async (before, after) => {
  const { setProps, answerAll, onValid } = open({ ruleSets: before });
  await submit();
  await setProps({ ruleSets: after });
  await answerAll();
  expect([onValid.mock.calls, state().isSubmitting]).toEqual([[], false]);
});

test("two calls under different rule sets do not take turns for ever when another field's check fails", async () => {
  const { requests, ask } = manualService();
  const broken = vi.fn(() => Promise.reject(new Error('offline')));
  const rules = validator((v) => {
    for (const name of ['a', 'b'])
      v.ruleSet(name, () => v.ruleFor(name).mustAsync((text, _, ctx) => ask(text, ctx.signal)));
    v.ruleFor('c').mustAsync(broken);
  });
  const { setProps } = renderForm(
    { validator: rules, mode: 'onChange', ruleSets: 'default,a', onCheckError: () => {} },
    fields,
  );
  await type('a', 'x');
  await setProps({ ruleSets: 'default,b' });
  await type('b', 'y');
  await pause(10);
  const counts = [requests.length, broken.mock.calls.length];
  await pause(30);
  expect([requests.length, broken.mock.calls.length]).toEqual(counts);
});

test('an onCheckError that throws does not hang the submit', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { requests } = open({
    onCheckError(error) {
      throw error;
    },
  });
  await submit();
  await requests.at(-1).fail('offline');
  expect([state().isSubmitting, logged.mock.calls]).toEqual([false, [['offline']]]);
  logged.mockRestore();
});

test("the user's edit during a slow handler still marks the field that depends on it", async () => {
  const rules = validator((v) => v.ruleFor('b').equal((x) => x.a));
  const { onValid } = renderForm({ validator: rules, defaultValues: { a: 'p', b: 'p' } }, fields);
  onValid.mockReturnValue(new Promise(() => {}));
  await submit();
  await type('a', 'x');
  expect(shownNames()).toEqual(['b']);
});

test('a Controller whose row has moved still follows the result', async () => {
  const rules = validator((v) =>
    v.ruleForEach('rows').childRules((row) => row.ruleFor('name').notEqual((_, ctx) => ctx.root.a)),
  );
  renderForm({ validator: rules, defaultValues: { a: 'b', rows: [{ name: 'a' }, { name: 'b' }] } }, [
    <Field key="a" name="a" />,
    <Rows key="rows" name="rows">
      {(row) => <ControlledField name={`${row}.name`} />}
    </Rows>,
  ]);
  await submit();
  await click('remove rows.0');
  expect(shownNames()).toEqual(['rows.0.name']);
  await type('a', 'x');
  expect(shownNames()).toEqual([]);
});

describe.each(Object.entries(formHooks))('%s', (_, hook) => {
  test('a submit outlives an unmount', async () => {
    const { unmount, answerAll, onValid } = open({}, fields, hook);
    await submit();
    unmount();
    await answerAll();
    expect(onValid).toHaveBeenCalledOnce();
  });

  test('an unticked box in a class instance is submitted as blank', async () => {
    class Extras {
      gift = false;
    }
    const box = ({ register }) => <input type="checkbox" value="yes" {...register('extras.gift')} />;
    const { answerAll, onValid } = open({ defaultValues: { a: '', extras: new Extras() } }, box, hook);
    await submit();
    await answerAll();
    expect(onValid.mock.calls).toEqual([[{ a: '', extras: { gift: undefined } }]]);
  });

  test('a check that asks only whether a key is there is asked again once it is', async () => {
    const rules = validator((v) => v.ruleFor('a').mustAsync(async (a, x) => !Object.hasOwn(x.blocked, a)));
    const { form, onValid } = renderForm(
      { validator: rules, defaultValues: { a: 'k', blocked: {} } },
      fields,
      hook,
    );
    await submit();
    await act(async () => form().setValue('blocked', { k: true }));
    await submit();
    expect([onValid.mock.calls.length, shownNames()]).toEqual([1, ['a']]);
  });
});
