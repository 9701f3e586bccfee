import { describe, expect, test, vi } from 'vitest';
import { clear, manualService, pause, shown } from '../harness.js';
import { claim, claimRules, click, item, later, openStep, renderClaim, type } from './claim.js';

describe.each([false, true])('initialStep, in StrictMode: %s', (isStrict) => {
  test.each([2, 'review'])('%s waits for async defaultValues', async (initialStep) => {
    const loading = later();
    const { now, statuses } = await renderClaim({
      isStrict,
      form: { defaultValues: () => loading.promise },
      wizard: { initialStep },
    });
    expect(now().wizard.isBusy).toBe(true);
    await loading.resolve(claim());
    expect(statuses()).toBe(
      initialStep === 2 ? 'complete complete current upcoming' : 'complete complete complete current',
    );
    expect([now().wizard.isBusy, document.activeElement]).toEqual([false, document.body]);
  });

  test.each([
    ['the values prop', ({ setProps }) => setProps({ values: claim() })],
    ['reset', ({ run }) => run(({ form }) => form.reset(claim()))],
  ])('follows a first record that comes by %s', async (_, load) => {
    const page = await renderClaim({
      isStrict,
      form: { defaultValues: claim({ email: '', items: [] }) },
      wizard: { initialStep: 2 },
    });
    await load(page);
    expect(page.statuses()).toBe('complete complete current upcoming');
  });

  test('follows a values prop that is there from the start', async () => {
    const { statuses } = await renderClaim({
      isStrict,
      form: { defaultValues: undefined, values: claim() },
      wizard: { initialStep: 2 },
    });
    expect(statuses()).toBe('complete complete current upcoming');
  });
});

test('Next does nothing while the values load', async () => {
  const loading = later();
  const { onValid } = await renderClaim({ form: { defaultValues: () => loading.promise } });
  await click('next');
  await loading.resolve(claim());
  expect([openStep(), onValid.mock.calls]).toEqual(['contact', []]);
});

describe('an autosave', () => {
  const saves = {
    keepValues: ({ run }) => run(({ form }) => form.reset(form.getValues(), { keepValues: true })),
    'keepValues alone': ({ run }) => run(({ form }) => form.reset(undefined, { keepValues: true })),
    'the entered values': ({ run }) => run(({ form }) => form.reset(form.getValues())),
    'the cleaned values': ({ run }) =>
      run(({ form }) => form.reset(claim({ items: [item('Bike', 1001), item('Lock')] }))),
    'the values prop': ({ setProps }) =>
      setProps({ values: claim({ items: [item('Bike', 1001), item('Lock')] }) }),
  };

  test.each(Object.keys(saves))('by %s keeps the open step and the complete ones', async (how) => {
    const page = await renderClaim();
    await click('next');
    await type('items.0.price', '1{Enter}');
    await saves[how](page);
    expect(page.statuses()).toBe('complete complete current upcoming');
    await click('back');
    await saves[how](page);
    expect(page.statuses()).toBe('complete current upcoming upcoming');
  });

  test('keeps a step whose slow check has passed, and asks nothing again', async () => {
    const { ask, requests } = manualService();
    const page = await renderClaim({
      form: { validator: claimRules(ask), defaultValues: claim({ email: 'slow' }) },
    });
    await click('next');
    await requests[0].answer(true);
    await saves.keepValues(page);
    expect([page.statuses(), requests.length]).toEqual(['complete current upcoming upcoming', 1]);
  });

  test('is not another record by the values prop during a slow Next', async () => {
    const { ask } = manualService();
    const page = await renderClaim({
      form: { validator: claimRules(ask), defaultValues: claim({ email: 'slow' }) },
    });
    await click('next');
    await page.setProps({ values: claim() });
    expect([openStep(), page.now().wizard.isBusy]).toEqual(['contact', false]);
  });

  test('during a slow Next costs no click', async () => {
    const { ask, requests } = manualService();
    const page = await renderClaim({
      form: { validator: claimRules(ask), defaultValues: claim({ email: 'slow' }) },
    });
    await click('next');
    await saves.keepValues(page);
    await requests.at(-1).answer(true);
    expect(openStep()).toBe('item-1');
  });

  test.each([
    ['reset', ({ run }, values) => run(({ form }) => form.reset(values))],
    ['the values prop', ({ setProps }, values) => setProps({ values })],
  ])('is not a change to another record by %s', async (_, load) => {
    const page = await renderClaim();
    await click('next');
    await click('next');
    await load(page, claim({ email: 'b@example.com', items: [item('Hat'), item('Cap')] }));
    expect(page.statuses()).toBe('upcoming upcoming current upcoming');
  });
});

describe('a step with a slow check', () => {
  async function editAndLeave() {
    const service = manualService();
    const form = { validator: claimRules(service.ask), onCheckError: vi.fn() };
    const page = await renderClaim({ form });
    await click('next');
    await click('back');
    await clear('contact.email');
    await type('contact.email', 'slow');
    await page.run(({ wizard }) => wizard.goTo(1));
    return { ...page, request: service.requests.at(-1) };
  }

  test.each([
    ['passes', (request) => request.answer(true), 'complete'],
    ['is refused', (request) => request.answer(false), 'error'],
    ['cannot be made', (request) => request.fail(new Error('Offline')), 'upcoming'],
  ])('is not complete while it is pending, and then as the check %s', async (_, end, status) => {
    const { statuses, request } = await editAndLeave();
    expect(statuses()).toBe('upcoming current upcoming upcoming');
    await end(request);
    expect(statuses()).toBe(`${status} current upcoming upcoming`);
  });

  test('is not complete after a submit whose request failed', async () => {
    const { ask, requests } = manualService();
    const { statuses } = await renderClaim({
      form: { validator: claimRules(ask), onCheckError: vi.fn(), defaultValues: claim({ email: 'slow' }) },
      wizard: { initialStep: 'review' },
    });
    await click('next');
    expect(statuses()).toMatch(/^upcoming/);
    await requests[0].fail(new Error('Offline'));
    expect(statuses()).toMatch(/^upcoming/);
  });
});

describe.each(['onSubmit', 'onTouched', 'onChange'])(
  'under %s, what was checked moves with its row',
  (mode) => {
    test.each([
      ['swap', (items) => items.swap(0, 1)],
      ['move', (items) => items.move(1, 0)],
    ])('in a %s', async (_, reorder) => {
      for (const second of [item(''), item('Lock')]) {
        const { run, statuses, unmount } = await renderClaim({
          form: { mode, defaultValues: claim({ items: [item(), second] }) },
        });
        await click('next');
        await type('items.0.name', 's{Enter}');
        await run(({ wizard }) => wizard.goTo('review'));
        await run(({ items }) => reorder(items));
        expect(statuses()).toBe('complete upcoming complete current');
        await run(({ wizard }) => wizard.goTo(1));
        expect(shown()).toEqual({});
        unmount();
      }
    });

    test('and a row that takes the place of the open one is quiet', async () => {
      const { run, statuses } = await renderClaim({
        form: { mode, defaultValues: claim({ items: [item(''), item('')] }) },
      });
      await click('next');
      await click('next');
      await run(({ items }) => items.swap(0, 1));
      expect([statuses(), Object.keys(shown())]).toEqual([
        'complete upcoming current upcoming',
        ['items.1.name'],
      ]);
      await run(({ items }) => items.remove(1));
      await click('back');
      await pause();
      expect([openStep(), shown()]).toEqual(['item-1', {}]);
    });
  },
);
