import { validator } from '@polyvalid/core';
import { act, render, renderHook, screen } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { useFluentForm, useWizard } from '../../src/index.js';
import { stores } from '../../src/store/stores.js';
import { wizardLinks } from '../../src/store/wizard-link.js';
import { input, manualService, pause, shown, shownNames } from '../harness.js';
import {
  claim,
  claimRules,
  click,
  heading,
  item,
  later,
  openStep,
  renderClaim,
  type,
  useSummary,
} from './claim.js';

const slugs = ({ wizard }) => wizard.steps.map((step) => step.slug ?? step.id);

describe.each([false, true])('in StrictMode: %s', (isStrict) => {
  test('handleSubmit moves on, and submits cleaned values on the last step', async () => {
    const { now, onValid } = await renderClaim({ isStrict, form: { defaultValues: claim({ email: '' }) } });
    expect(now().wizard).toMatchObject({ isFirst: true, isLast: false, isBusy: false });
    await click('next');
    expect([openStep(), document.activeElement]).toEqual(['contact', input('contact.email')]);
    await type('contact.email', ' a@example.com {Enter}');
    expect([openStep(), document.activeElement]).toEqual(['item-1', heading()]);
    expect(now().wizard.step).toMatchObject({ isItem: true, status: 'current' });
    await type('items.0.price', '5{Enter}');
    await click('next');
    expect(now().wizard).toMatchObject({ isFirst: false, isLast: true, index: 3 });
    expect(onValid).not.toHaveBeenCalled();
    await click('next');
    expect(onValid).toHaveBeenCalledExactlyOnceWith({
      contact: { email: 'a@example.com', called: false },
      items: [item('Bike', 1005), item('Lock')],
    });
  });
});

describe('a step that is not relevant', () => {
  test('is passed over both ways, and comes back with what was typed', async () => {
    const { now } = await renderClaim();
    expect(slugs(now())).toEqual(['contact', 'item-1', 'item-2', 'review']);
    await click('next');
    await click('back');
    expect(openStep()).toBe('contact');
    await type('contact.called', '{Enter}');
    expect(openStep()).toBe('police');
    await type('police.report', 'R1');
    await click('back');
    await type('contact.called', '{Enter}');
    expect(openStep()).toBe('item-1');
    await click('back');
    await type('contact.called', '{Enter}');
    expect(input('police.report').value).toBe('R1');
  });

  test('gives way to the next if it was open, and leaves no error', async () => {
    const { run, now } = await renderClaim({
      form: { defaultValues: claim({ called: true }) },
      useMore: useSummary,
    });
    await click('next');
    await click('next');
    expect(shownNames()).toEqual(['police.report']);
    await run(({ form }) => form.setValue('contact.called', false));
    expect([openStep(), document.activeElement, now().more]).toEqual(['item-1', heading(), []]);
  });

  test('stands for the next in initialStep and goTo', async () => {
    const { run } = await renderClaim({ wizard: { initialStep: 'police' } });
    expect(openStep()).toBe('item-1');
    await click('back');
    await run(({ wizard }) => wizard.goTo('police'));
    expect(openStep()).toBe('item-1');
  });

  test('is one with no relevant field at all, by scopes or by names', () => {
    const rules = validator((v) => {
      v.ruleFor('a').relevantWhen(() => false);
      v.ruleFor('b').relevantWhen(() => false);
    });
    const { result } = renderHook(() => {
      const form = useFluentForm({ validator: rules, defaultValues: { a: { x: '' }, b: '', c: '' } });
      const [a, b, c] = ['a', 'b', 'c'].map((name) => form.scope.at(name));
      const steps = [
        { id: 'some', scope: [a, c] },
        { id: 'none', scope: [a, b] },
        { id: 'inner', fields: ['a.x'] },
        { id: 'by fields', fields: ['c'], scope: a },
        { id: 'empty', scope: [] },
      ];
      return useWizard(form, { steps });
    });
    expect(result.current.steps.map(({ id }) => id)).toEqual(['some', 'by fields', 'empty']);
  });
});

test('a scope that is none is refused by the name of its step', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const rules = claimRules();
  const useBad = () =>
    useWizard(useFluentForm({ validator: rules }), { steps: [{ id: 'who', scope: 'contact' }] });
  // React 18 also reports it to the window.
  const onError = (event) => event.preventDefault();
  window.addEventListener('error', onError);
  onTestFinished(() => window.removeEventListener('error', onError));
  expect(() => renderHook(useBad)).toThrow('The scope of the step "who" must be a scope');
  logged.mockRestore();
});

test.each([
  ['id', { id: 'a', slug: 'b' }],
  ['slug', { id: 'b', slug: 'a' }],
])('two steps with one %s bring a warning', async (_, second) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { run } = await renderClaim({ isStrict: false, wizard: { steps: [{ id: 'a' }, second] } });
  await run(({ rerender }) => rerender());
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Two steps of a wizard are called "a".')]]);
});

test("handleSubmit gives the last step's submit its onInvalid and its rule sets", async () => {
  const rules = validator((v) => v.ruleSet('send', () => v.ruleFor('contact.email').emailAddress()));
  const [onValid, onInvalid] = [vi.fn(), vi.fn()];
  const { run } = await renderClaim({
    form: { validator: rules, defaultValues: claim({ email: 'a', items: [] }) },
  });
  const opened = [];
  for (let i = 0; i < 3; i++) {
    await run(({ wizard }) => wizard.handleSubmit(onValid, onInvalid, { ruleSets: ['send'] })());
    opened.push(openStep());
  }
  expect([opened, shownNames()]).toEqual([['police', 'review', 'contact'], ['contact.email']]);
  expect([onValid.mock.calls.length, onInvalid.mock.calls.length]).toEqual([0, 1]);
});

test('a field that two steps own belongs to the one that owns it more closely', async () => {
  const steps = [
    { id: 'all', fields: [''] },
    { id: 'list', fields: ['items'] },
    { id: 'row', fields: ['items[1]'] },
  ];
  const { run } = await renderClaim({ wizard: { steps } });
  const opened = [];
  for (const name of ['items.1.name', 'items.10.name', 'contact.email']) {
    await run(({ wizard }) => wizard.goToField(name));
    opened.push(openStep());
  }
  expect(opened).toEqual(['row', 'list', 'all']);
});

test('goToField opens the step of a scope or a name, and focuses its input', async () => {
  const { run } = await renderClaim();
  await run(({ wizard, form }) => wizard.goToField(form.scope.at('items.1.price')));
  expect([openStep(), document.activeElement]).toEqual(['item-2', input('items.1.price')]);
  await run(({ wizard }) => wizard.goToField('contact'));
  expect(document.activeElement).toBe(input('contact.email'));
  await run(({ wizard }) => wizard.goToField('items'));
  expect(document.activeElement).toBe(input('items.0.name'));
  await run(({ wizard }) => wizard.goToField('unknown'));
  expect(openStep()).toBe('item-1');
});

test('goToField finds the step of a row that was added with it', async () => {
  const { run } = await renderClaim();
  await run(({ items, wizard }) => (items.append(item('')), wizard.goToField('items.2.price')));
  expect([openStep(), document.activeElement]).toEqual(['item-3', input('items.2.price')]);
});

test("the form's other hooks find the wizard while it is mounted", async () => {
  const { now, unmount } = await renderClaim({ isStrict: true });
  const store = stores.get(now().form.control);
  await click('next');
  const link = wizardLinks.get(store);
  expect([link.slug, link.stepIndexOf(['items', 1, 'name']), link.stepIndexOf([])]).toEqual([
    'item-1',
    2,
    -1,
  ]);
  unmount();
  expect(wizardLinks.has(store)).toBe(false);
});

describe('onNext', () => {
  test('runs once a step has passed, with cleaned values, and the wizard is busy until it ends', async () => {
    const saving = later();
    const onNext = vi.fn(() => saving.promise);
    const { now } = await renderClaim({
      form: { defaultValues: claim({ email: '', items: [item('', '7')] }) },
      wizard: { onNext },
    });
    await click('next');
    expect(onNext).not.toHaveBeenCalled();
    await type('contact.email', ' a {Enter}{Enter}');
    expect(onNext).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ id: 'contact' }), {
      contact: { email: 'a', called: false },
      items: [item('', 7)],
    });
    expect([openStep(), now().wizard.isBusy]).toEqual(['contact', true]);
    await saving.resolve();
    expect([openStep(), now().wizard.isBusy]).toEqual(['item-1', false]);
  });

  test('keeps the wizard on the step if it rejects, and can be tried again', async () => {
    const error = new Error('Offline');
    const onNext = vi.fn().mockRejectedValueOnce(error);
    const { now, onThrown } = await renderClaim({ wizard: { onNext } });
    await click('next');
    expect([openStep(), now().wizard.isBusy, onThrown.mock.calls]).toEqual(['contact', false, [[error]]]);
    await click('next');
    expect(openStep()).toBe('item-1');
  });

  test("stays for a server's error in its step, and moves on for one in another", async () => {
    const onNext = vi.fn();
    const { now, statuses } = await renderClaim({ wizard: { onNext } });
    onNext.mockImplementationOnce(async () => now().form.setServerErrors({ 'Contact.Email': ['Taken.'] }));
    await click('next');
    expect([shown(), document.activeElement]).toEqual([
      { 'contact.email': 'Taken.' },
      input('contact.email'),
    ]);
    onNext.mockImplementationOnce(async () => now().form.setServerErrors({ 'Items[1].Name': ['No.'] }));
    await type('contact.email', 'x{Enter}');
    expect(statuses()).toBe('complete current error upcoming');
  });

  test.each([
    ['the whole request', { status: 500, title: 'Try later.' }],
    ['a list whose rows are the steps', { items: ['Too many.'] }],
    ['a field that the form lacks', { policy: ['Expired.'] }],
  ])("stays for a server's error about %s, and can be tried again", async (_, body) => {
    const onNext = vi.fn();
    const { now } = await renderClaim({ wizard: { onNext }, useMore: useSummary });
    onNext.mockImplementationOnce(async () => now().form.setServerErrors(body));
    await click('next');
    expect([openStep(), now().more.length]).toEqual(['contact', 1]);
    await click('next');
    expect([openStep(), now().more]).toEqual(['item-1', []]);
  });

  test('does not move a user who has left meanwhile', async () => {
    const saving = later();
    const { now } = await renderClaim({ wizard: { initialStep: 1, onNext: () => saving.promise } });
    await click('next');
    await click('back');
    expect(now().wizard.isBusy).toBe(false);
    await saving.resolve();
    expect(openStep()).toBe('contact');
  });

  test('does not leave a step that was spoilt while it ran', async () => {
    const saving = later();
    await renderClaim({ wizard: { initialStep: 1, onNext: () => saving.promise } });
    await click('next');
    await type('items.0.price', 'x');
    await saving.resolve();
    expect([openStep(), shownNames()]).toEqual(['item-1', ['items.0.price']]);
  });

  test('may reset the form to what was saved', async () => {
    const onNext = vi.fn(async (_, values) => now().form.reset(values));
    const { now, statuses } = await renderClaim({ wizard: { onNext } });
    await click('next');
    await type('items.0.price', '1{Enter}');
    await pause();
    expect([statuses(), now().isDirty]).toEqual(['complete complete current upcoming', false]);
  });

  test('does not run for the submit of the last step', async () => {
    const onNext = vi.fn();
    const { onValid } = await renderClaim({ wizard: { initialStep: 'review', onNext } });
    await click('next');
    expect([onNext.mock.calls.length, onValid.mock.calls.length]).toEqual([0, 1]);
  });
});

test('isBusy lasts through a slow check and through the sending', async () => {
  const { ask, requests } = manualService();
  const sending = later();
  const { now, run, onValid } = await renderClaim({
    form: { validator: claimRules(ask), defaultValues: claim({ email: 'slow' }) },
  });
  await click('next');
  expect(now().wizard.isBusy).toBe(true);
  await requests[0].answer(true);
  expect(now().wizard.isBusy).toBe(false);
  onValid.mockReturnValue(sending.promise);
  await run(({ wizard }) => wizard.goTo('review'));
  await click('next');
  expect(now().wizard.isBusy).toBe(true);
  await sending.resolve();
  expect(now().wizard.isBusy).toBe(false);
});

describe('a form in a portal', () => {
  const dialog = (onSubmit) =>
    createPortal(
      <form onSubmit={onSubmit}>
        <button>save</button>
      </form>,
      document.body,
    );

  test.each([0, 'review'])('does not move or submit the wizard at step %s', async (initialStep) => {
    const onSave = vi.fn((event) => event.preventDefault());
    const { now, onValid } = await renderClaim({ wizard: { initialStep }, children: dialog(onSave) });
    const { index } = now().wizard;
    await click('save');
    expect([now().wizard.index, onValid.mock.calls.length, onSave.mock.calls.length]).toEqual([index, 0, 1]);
  });

  test.each(['next', 'submit'])('keeps its default action when the outer form uses %s', async (member) => {
    const rules = claimRules();
    const onValid = vi.fn();
    function Outer() {
      const form = useFluentForm({ validator: rules, defaultValues: claim() });
      const wizard = useWizard(form, { steps: [{ id: 'a' }, { id: 'b' }] });
      return (
        <form onSubmit={member === 'next' ? wizard.next : wizard.submit(onValid)}>
          <h1>{wizard.step.id}</h1>
          {dialog()}
        </form>
      );
    }
    render(<Outer />);
    const event = new Event('submit', { bubbles: true, cancelable: true });
    await act(async () => screen.getByText('save').form.dispatchEvent(event));
    expect([openStep(), onValid.mock.calls.length, event.defaultPrevented]).toEqual(['a', 0, false]);
  });
});

describe.each(['onTouched', 'onBlur', 'all', 'onChange', 'onSubmit'])('under %s', (mode) => {
  test.each([
    ['append', (items) => items.append(item('')), 3],
    ['prepend', (items) => items.prepend(item('')), 1],
    ['insert', (items) => items.insert(1, item('')), 2],
  ])('the step of a row from %s opens with no error', async (_, add, index) => {
    const { run, now } = await renderClaim({ form: { mode }, wizard: { initialStep: 1 } });
    await type('items.0.name', 's{Tab}');
    await run(({ items, wizard }) => (add(items), wizard.goTo(index)));
    expect([openStep(), document.activeElement]).toEqual([`item-${index}`, heading()]);
    expect([shown(), now().wizard.step.hasErrors]).toEqual([{}, false]);
  });

  test('Enter in a reused input shows no error in the next step', async () => {
    await renderClaim({
      form: { mode, defaultValues: claim({ items: [item(), item('')] }) },
      wizard: { initialStep: 1 },
    });
    await type('items.0.name', '{Enter}');
    await pause();
    expect([openStep(), shown()]).toEqual(['item-2', {}]);
  });
});
