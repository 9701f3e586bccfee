// A wizard made of scopes: a contact, a police report that may be skipped, a step for each item, and a review.
import { validator } from '@polyvalid/core';
import { act, render, screen } from '@testing-library/react';
import { useState, useSyncExternalStore } from 'react';
import { vi } from 'vitest';
import { useErrors, useField, useFluentForm, useList, useWizard } from '../../src/index.js';
import * as harness from '../harness.js';

const { pause } = harness;

// A move takes several renders, which a busy machine may not have finished when the event is over.
export const click = async (text) => (await harness.click(text), pause());
export const type = async (name, keys) => (await harness.type(name, keys), pause());

/** `isFree` is asked about an email address that starts with `slow`. */
export function claimRules(isFree = async () => true) {
  return validator((v) => {
    v.ruleFor('contact').childRules((contact) =>
      contact
        .ruleFor('email')
        .trim()
        .notEmpty()
        .mustAsync((email, _, { signal }) => isFree(email, signal))
        .when((x) => x.email?.startsWith('slow'), 'current'),
    );
    v.ruleFor('police')
      .relevantWhen((x) => x.contact?.called)
      .childRules((police) => police.ruleFor('report').notEmpty());
    v.ruleForEach('items').childRules((item) => {
      item.ruleFor('name').notEmpty();
      item.ruleFor('price').asNumber();
    });
  });
}

export const item = (name = 'Bike', price = 100) => ({ name, price });

export const claim = ({
  email = 'a@example.com',
  called = false,
  report = '',
  items = [item(), item('Lock')],
} = {}) => ({
  contact: { email, called },
  police: { report },
  items,
});

export function Input({ scope, type }) {
  const field = useField(scope);
  return (
    <div>
      <input aria-label={scope.name} type={type} {...field.input} />
      {field.error && <p data-error={scope.name}>{field.error}</p>}
    </div>
  );
}

/** A history of steps. One that `lags` takes a new step only on `catchUp`, as a router that loads data does. */
export function fakeRouter(first = null, { lags = false } = {}) {
  const listeners = new Set();
  const due = [];
  const tell = () => listeners.forEach((listener) => listener());
  const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
  const take = (slug, { replace }) => {
    router.entries.splice(replace ? router.at : ++router.at, replace ? 1 : Infinity, slug);
    tell();
  };
  const router = {
    entries: [first],
    at: 0,
    onStepChange: vi.fn((...request) => (lags ? due.push(request) : take(...request))),
    catchUp: () => act(async () => take(...due.shift())),
    visit: (slug) => act(async () => take(slug, { replace: false })),
    go: (by) => act(async () => ((router.at += by), tell())),
    useProps() {
      const step = useSyncExternalStore(subscribe, () => router.entries[router.at]);
      return { step, onStepChange: router.onStepChange };
    },
  };
  return router;
}

export const useSummary = (form) => useErrors(form.scope);

const useNothing = () => undefined;

export async function renderClaim({
  form: formProps,
  wizard: wizardProps,
  router,
  useMore = useNothing,
  isStrict = true,
  children,
} = {}) {
  const rules = claimRules();
  const onValid = vi.fn();
  const onThrown = vi.fn();
  const useRouter = router?.useProps ?? useNothing;
  const commits = [];
  let latest;
  const noteRender = (seen) => (latest = seen);
  function noteCommit(slug) {
    if (commits.at(-1) !== slug) commits.push(slug);
  }

  function Claim(changes) {
    const form = useFluentForm({
      validator: rules,
      debounceMs: 0,
      defaultValues: claim(),
      ...formProps,
      ...changes,
    });
    const { scope } = form;
    const more = useMore(form);
    const items = useList(scope.at('items'));
    const wizard = useWizard(form, {
      steps: [
        { id: 'contact', scope: scope.at('contact') },
        { id: 'police', scope: scope.at('police') },
        ...items.rows.map((row, i) => ({
          id: row.key,
          slug: `item-${i + 1}`,
          scope: row.scope,
          isItem: true,
        })),
        { id: 'review' },
      ],
      ...useRouter(),
      ...wizardProps,
    });
    const [, rerender] = useState();
    const { step } = wizard;
    const slug = step.slug ?? step.id;
    noteRender({ form, items, wizard, more, isDirty: form.formState.isDirty, rerender: () => rerender({}) });
    const send = wizard.handleSubmit((values) => onValid(values));
    return (
      <form noValidate onSubmit={(event) => void send(event).catch(onThrown)}>
        <h1 {...wizard.heading}>{slug}</h1>
        <span ref={() => noteCommit(slug)} />
        {step.id === 'contact' && <Input scope={step.scope.at('email')} />}
        {step.id === 'contact' && <Input scope={step.scope.at('called')} type="checkbox" />}
        {step.id === 'police' && <Input scope={step.scope.at('report')} />}
        {step.isItem && <Input scope={step.scope.at('name')} />}
        {step.isItem && <Input scope={step.scope.at('price')} />}
        <button type="button" onClick={wizard.back}>
          back
        </button>
        <button {...wizard.nextButton}>next</button>
        {children}
      </form>
    );
  }

  const view = render(<Claim />, { reactStrictMode: isStrict });
  await pause();
  return {
    onValid,
    onThrown,
    /** Each step that has been on the page. */
    commits,
    now: () => latest,
    statuses: () => latest.wizard.steps.map((step) => step.status).join(' '),
    /** Runs an action on the form, its list or its wizard, and waits for what follows from it. */
    run: async (action) => (await act(async () => void action(latest)), pause()),
    setProps: async (changes) => (await act(async () => view.rerender(<Claim {...changes} />)), pause()),
    unmount: view.unmount,
  };
}

export const heading = () => screen.getByRole('heading');
export const openStep = () => heading().textContent;

/** A promise that the test settles. */
export function later() {
  let settle;
  const promise = new Promise((resolve, reject) => (settle = { resolve, reject }));
  return {
    promise,
    resolve: (value) => (settle.resolve(value), pause()),
    reject: (error) => (settle.reject(error), pause()),
  };
}
