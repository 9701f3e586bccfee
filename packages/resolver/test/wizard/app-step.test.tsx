import { describe, expect, test, vi } from 'vitest';
import { useDraft } from '../../src/index.js';
import { clear, input, manualService, shown } from '../harness.js';
import {
  claim,
  claimRules,
  click,
  fakeRouter,
  heading,
  item,
  later,
  openStep,
  renderClaim,
  type,
} from './claim.js';

const badSecondItem = () => claim({ items: [item(), item(''), item('')] });

describe.each([false, true])('in StrictMode: %s', (isStrict) => {
  test('each move is one entry of the history, and Back and Forward follow it', async () => {
    const router = fakeRouter();
    await renderClaim({ isStrict, router });
    await click('next');
    await click('next');
    expect(router.entries).toEqual([null, 'item-1', 'item-2']);
    await router.go(-1);
    expect([openStep(), document.activeElement]).toEqual(['item-1', heading()]);
    await router.go(-1);
    expect(openStep()).toBe('contact');
    await router.go(2);
    expect([openStep(), router.onStepChange.mock.calls.length]).toEqual(['item-2', 2]);
  });

  test('a deep link opens at once, takes no focus, and the steps before it are complete', async () => {
    const router = fakeRouter('item-2');
    const { statuses, commits } = await renderClaim({ isStrict, router });
    expect([commits, statuses()]).toEqual([['item-2'], 'complete complete current upcoming']);
    expect([document.activeElement, router.onStepChange.mock.calls]).toEqual([document.body, []]);
  });

  test('a deep link past a bad step opens that one, with no error and no focus', async () => {
    const router = fakeRouter('review');
    const { statuses, commits } = await renderClaim({
      isStrict,
      router,
      form: { defaultValues: badSecondItem() },
    });
    expect([commits, statuses()]).toEqual([['item-2'], 'complete complete current upcoming upcoming']);
    expect(router.onStepChange.mock.calls).toEqual([['item-2', { replace: true }]]);
    expect([shown(), document.activeElement]).toEqual([{}, document.body]);
  });

  test.each([
    ['item-2', claim(), []],
    ['review', badSecondItem(), [['item-2', { replace: true }]]],
  ])('a link to %s waits for async defaultValues', async (slug, values, calls) => {
    const router = fakeRouter(slug);
    const loading = later();
    const { commits } = await renderClaim({
      isStrict,
      router,
      form: { defaultValues: () => loading.promise },
    });
    expect(router.onStepChange).not.toHaveBeenCalled();
    await loading.resolve(values);
    expect([commits, router.onStepChange.mock.calls]).toEqual([['contact', 'item-2'], calls]);
    expect(document.activeElement).toBe(document.body);
  });

  test('a link goes by the values prop, not by the defaults under it', async () => {
    const router = fakeRouter('item-2');
    await renderClaim({ isStrict, router, form: { defaultValues: claim({ email: '' }), values: claim() } });
    expect([openStep(), router.onStepChange.mock.calls]).toEqual(['item-2', []]);
  });

  test('a link is followed again when the first record comes late', async () => {
    const router = fakeRouter('item-2');
    const { setProps } = await renderClaim({
      isStrict,
      router,
      form: { defaultValues: claim({ email: '', items: [] }) },
    });
    await setProps({ values: claim() });
    expect([openStep(), router.entries, document.activeElement]).toEqual([
      'item-2',
      ['item-2'],
      document.body,
    ]);
  });
});

test('a late record does not move a user who has begun', async () => {
  const router = fakeRouter('item-2');
  const { setProps } = await renderClaim({ router, form: { defaultValues: claim({ email: '' }) } });
  await type('contact.email', 'a');
  await setProps({ values: claim() });
  expect([openStep(), router.entries]).toEqual(['contact', ['contact']]);
});

test('Forward past a step that was spoilt stays on it', async () => {
  const router = fakeRouter('contact');
  await renderClaim({ router });
  await click('next');
  await router.go(-1);
  await clear('contact.email');
  await router.go(1);
  expect([openStep(), router.entries]).toEqual(['contact', ['contact', 'contact']]);
  await type('contact.email', 'b{Enter}');
  expect(openStep()).toBe('item-1');
});

test("a link does not pass a step with a server's error", async () => {
  const router = fakeRouter('contact');
  const { run } = await renderClaim({ router });
  await run(({ form }) => form.setServerErrors({ 'items[0].name': ['No.'] }));
  await router.visit('review');
  expect(openStep()).toBe('item-1');
});

test('a link starts no request, and the submit makes the check that it passed over', async () => {
  const { ask, requests } = manualService();
  const router = fakeRouter('review');
  const { statuses, onValid } = await renderClaim({
    router,
    form: { validator: claimRules(ask), defaultValues: claim({ email: 'slow' }) },
  });
  await router.visit('item-2');
  await router.go(-1);
  expect([statuses(), requests]).toEqual(['complete complete complete current', []]);
  await click('next');
  await requests[0].answer(false);
  expect([router.entries[router.at], document.activeElement]).toEqual(['contact', input('contact.email')]);
  expect(onValid).not.toHaveBeenCalled();
});

test.each([
  ['nonsense', 'contact'],
  ['', 'contact'],
  ['__proto__', 'contact'],
  ['item-9', 'contact'],
  ['police', 'item-1'],
])('the link "%s" is replaced by %s', async (slug, opened) => {
  const router = fakeRouter(slug);
  await renderClaim({ router });
  expect([openStep(), router.entries]).toEqual([opened, [opened]]);
});

test('Back onto a step that is now skipped goes on backwards', async () => {
  const router = fakeRouter('contact');
  const { run } = await renderClaim({
    router,
    form: { defaultValues: claim({ called: true, report: 'R1' }) },
  });
  await click('next');
  await click('next');
  await run(({ form }) => form.setValue('contact.called', false));
  await router.go(-1);
  expect([openStep(), router.entries]).toEqual(['contact', ['contact', 'contact', 'item-1']]);
});

test('goTo needs no check, and with no step in the URL neither does initialStep', async () => {
  const router = fakeRouter();
  const { run } = await renderClaim({
    router,
    form: { defaultValues: badSecondItem() },
    wizard: { initialStep: 3 },
  });
  expect([openStep(), router.entries]).toEqual(['item-3', [null]]);
  await run(({ wizard }) => wizard.goTo('review'));
  expect([openStep(), router.entries]).toEqual(['review', [null, 'review']]);
});

test('the URL follows the open row when it moves or goes', async () => {
  const router = fakeRouter('item-2');
  const { run } = await renderClaim({ router });
  await run(({ items }) => items.swap(0, 1));
  expect([router.entries, input('items.0.name').value]).toEqual([['item-1'], 'Lock']);
  await run(({ items }) => items.remove(0));
  expect([router.entries, input('items.0.name').value]).toEqual([['item-1'], 'Bike']);
  await run(({ items }) => items.remove(0));
  expect(router.entries).toEqual(['review']);
});

test("a row that is inserted under the open one's slug can be opened with it", async () => {
  const router = fakeRouter('item-1');
  const { run } = await renderClaim({ router });
  await run(({ items, wizard }) => (items.prepend(item('Hat')), wizard.goTo(1)));
  expect([router.entries, input('items.0.name').value]).toEqual([['item-1'], 'Hat']);
});

test('Back drops a Next that is waiting', async () => {
  const router = fakeRouter('contact');
  const saving = later();
  const onNext = vi.fn().mockReturnValueOnce().mockReturnValue(saving.promise);
  const { now } = await renderClaim({ router, wizard: { onNext } });
  await click('next');
  await click('next');
  await router.go(-1);
  await router.go(1);
  await saving.resolve();
  expect([openStep(), now().wizard.isBusy]).toEqual(['item-1', false]);
});

describe('a router that lags', () => {
  test('keeps the step until it answers, and the focus follows then', async () => {
    const router = fakeRouter('contact', { lags: true });
    const { run } = await renderClaim({ router });
    await run(({ wizard }) => wizard.goToField('items.1.price'));
    await run(({ rerender }) => rerender());
    expect([openStep(), router.onStepChange.mock.calls.length]).toEqual(['contact', 1]);
    await router.catchUp();
    expect(document.activeElement).toBe(input('items.1.price'));
  });

  test('is not asked twice for one correction', async () => {
    const router = fakeRouter('review', { lags: true });
    const { run } = await renderClaim({ router, form: { defaultValues: badSecondItem() } });
    await run(({ items }) => items.append(item()));
    await router.catchUp();
    expect([openStep(), router.onStepChange.mock.calls.length]).toEqual(['item-2', 1]);
  });

  test('cannot be led past a step that was spoilt since Next', async () => {
    const router = fakeRouter('contact', { lags: true });
    await renderClaim({ router });
    await click('next');
    await clear('contact.email');
    await router.catchUp();
    expect(openStep()).toBe('contact');
  });
});

test('onStepChange with no step only listens', async () => {
  const onStepChange = vi.fn();
  await renderClaim({ wizard: { onStepChange } });
  await click('next');
  expect([openStep(), onStepChange.mock.calls]).toEqual(['item-1', [['item-1', { replace: false }]]]);
});

describe('with a draft', () => {
  async function reopen(first) {
    const stored = new Map();
    const storage = {
      getItem: (key) => stored.get(key),
      setItem: (key, text) => stored.set(key, text),
      removeItem() {},
    };
    const useMore = (form) => useDraft(form, { key: 'claim', storage });
    const { unmount } = await renderClaim({ useMore, form: { defaultValues: claim({ email: '' }) } });
    await type('contact.email', 'a{Enter}');
    await click('next');
    unmount();
    const router = fakeRouter(first);
    await renderClaim({ useMore, router, form: { defaultValues: claim({ email: '' }) } });
    return router;
  }

  test.each([
    [null, 'item-2'],
    ['item-1', 'item-1'],
    ['review', 'review'],
  ])('the link %s waits for it, and opens %s', async (first, opened) => {
    const router = await reopen(first);
    expect([openStep(), router.entries, document.activeElement]).toEqual([opened, [first], document.body]);
  });

  test.each([
    [null, 'item-2'],
    ['item-2', 'contact'],
  ])('on a page that was loaded with the link %s, going back to no step opens %s', async (first, opened) => {
    const router = await reopen(first);
    await click('next');
    await router.visit(null);
    expect(openStep()).toBe(opened);
  });
});
