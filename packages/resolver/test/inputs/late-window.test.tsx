// @vitest-environment node
// As in a test runner that sets up its DOM after the imports. react-hook-form decides at import whether there is one.
import { validator } from '@polyvalid/core';
import { JSDOM } from 'jsdom';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { afterEach, expect, test, vi } from 'vitest';
import { useField, useFluentForm, useVariant } from '../../src/index.js';

afterEach(() => void vi.unstubAllGlobals());

function Pay({ onRender }) {
  const form = useFluentForm({ validator: RULES, defaultValues: { pay: { kind: 'card', holder: 'Ann' } } });
  const pay = useVariant(form.scope.at('pay'), 'kind', { card: { holder: '' }, bank: { holder: '' } });
  const holder = useField(form.scope.at('pay.holder'));
  onRender({ form, pay });
  return (
    <>
      <select {...pay.select}>
        <option>card</option>
        <option>bank</option>
      </select>
      <input {...holder.input} />
    </>
  );
}

const RULES = validator(() => {});

test('useVariant and useField work when react-hook-form was imported before window existed', async () => {
  expect(typeof window).toBe('undefined');
  const { window: page } = new JSDOM();
  for (const name of ['window', 'document', 'HTMLElement', 'MutationObserver'])
    vi.stubGlobal(name, page[name]);
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  let latest;
  const holder = document.body.appendChild(document.createElement('div'));
  const root = createRoot(holder);
  flushSync(() => root.render(<Pay onRender={(hooks) => (latest = hooks)} />));
  latest.pay.switchTo('bank');
  await vi.waitFor(() => expect([...holder.children].map(({ value }) => value)).toEqual(['bank', 'Ann']));
  const onValid = vi.fn();
  await latest.form.handleSubmit(onValid)();
  expect(onValid.mock.lastCall[0]).toEqual({ pay: { kind: 'bank', holder: 'Ann' } });
  root.unmount();
  // React still has work queued, which looks at `window`.
  await new Promise((done) => setTimeout(done, 0));
});
