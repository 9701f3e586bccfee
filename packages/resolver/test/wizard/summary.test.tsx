import { validator } from '@polyvalid/core';
import { describe, expect, test, vi } from 'vitest';
import { input } from '../harness.js';
import { claim, claimRules, click, fakeRouter, item, openStep, renderClaim, useSummary } from './claim.js';

const allBad = () => claim({ email: '', called: true, items: [item(''), item('', 'x')] });
const names = ({ more }) => more.map(({ name }) => name);
const withRules = (addRules) => validator((v) => (addRules(v), v.include(claimRules())));

describe('useErrors', () => {
  test('lists errors in the order of the steps, and follows a row that moves', async () => {
    const reversed = withRules((v) => {
      v.ruleFor('note').notEmpty();
      v.ruleFor('items.1.name').notEmpty();
    });
    const { now, run } = await renderClaim({
      form: { validator: reversed, defaultValues: allBad() },
      wizard: { initialStep: 'review' },
      useMore: useSummary,
    });
    await click('next');
    expect(names(now())).toEqual([
      'contact.email',
      'police.report',
      'items.0.name',
      'items.1.name',
      'items.1.price',
      'note',
    ]);
    await run(({ items }) => items.swap(0, 1));
    expect(names(now()).slice(2, 5)).toEqual(['items.0.name', 'items.0.price', 'items.1.name']);
  });

  test('follows the steps when only their order changes', async () => {
    const steps = [
      { id: 'items', fields: ['items'] },
      { id: 'contact', fields: ['contact'] },
    ];
    const wizard = { steps };
    const form = { defaultValues: claim({ email: '', items: [item('')] }) };
    const { now, run } = await renderClaim({ form, wizard, useMore: useSummary });
    await run(({ form: { trigger } }) => trigger());
    expect(names(now())).toEqual(['items.0.name', 'contact.email']);
    wizard.steps = steps.toReversed();
    await run(({ rerender }) => rerender());
    expect(names(now())).toEqual(['contact.email', 'items.0.name']);
  });

  test.each([
    ['the wizard', () => undefined],
    ['a router', () => fakeRouter('contact')],
  ])('reveal opens the step and focuses the input, where %s owns the step', async (_, newRouter) => {
    const { now, run } = await renderClaim({
      router: newRouter(),
      form: { defaultValues: allBad() },
      useMore: useSummary,
    });
    await run(({ wizard }) => wizard.goTo('review'));
    await click('next');
    const opened = [];
    for (const { name, reveal } of now().more.toReversed()) {
      await run(reveal);
      expect(document.activeElement).toBe(input(name));
      opened.push(openStep());
    }
    expect(opened).toEqual(['item-2', 'item-2', 'item-1', 'police', 'contact']);
  });
});

describe('the warning of errors that nothing shows', () => {
  async function warningsOf(options) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { onValid } = await renderClaim({ wizard: { initialStep: 'review' }, ...options });
    await click('next');
    expect(onValid).not.toHaveBeenCalled();
    return warn.mock.calls.map(([text]) => text);
  }
  const needsNote = { validator: withRules((v) => v.ruleFor('note').notEmpty()) };

  test.each([
    ['note', needsNote],
    ['items', { validator: withRules((v) => v.ruleFor('items').must((items) => items.length > 2)) }],
  ])('names %s, which no step owns', async (name, form) => {
    expect(await warningsOf({ form })).toEqual([expect.stringContaining(`\n  ${name}: `)]);
    expect(openStep()).toBe('review');
  });

  test('does not come for an error that a step owns', async () => {
    expect(await warningsOf({ form: { defaultValues: claim({ email: '' }) } })).toEqual([]);
    expect(openStep()).toBe('contact');
  });

  test('does not come with a summary, or with onInvalid', async () => {
    const onInvalid = vi.fn();
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { run, unmount } = await renderClaim({ form: needsNote });
    await run(({ wizard }) => wizard.submit(vi.fn(), onInvalid)());
    expect([onInvalid.mock.calls.length, warn.mock.calls]).toEqual([1, []]);
    unmount();
    expect(await warningsOf({ form: needsNote, useMore: useSummary })).toEqual([]);
  });
});
