import { validator } from '@polyvalid/core';
import { act, renderHook } from '@testing-library/react';
import { useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { fluentResolver } from '../src/index.js';
import { manualService, pause } from './harness.js';

test('two forms that share a resolver do not abort or answer for each other', async () => {
  const { requests, ask } = manualService();
  const rules = validator((v) => v.ruleFor('name').mustAsync((name, _, ctx) => ask(name, ctx.signal)));
  const resolver = fluentResolver(rules, { debounceMs: 0 });
  const onValid = vi.fn();
  for (const name of ['ann', 'bob']) {
    const { result } = renderHook(() => useForm({ resolver, defaultValues: { name } }));
    await act(async () => void result.current.handleSubmit((values) => onValid(values))());
  }
  await requests[1].answer(false);
  await requests[0].answer(true);
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([false, false]);
  expect(onValid).toHaveBeenCalledExactlyOnceWith({ name: 'ann' });
});

test('a publish that is waiting keeps its rule sets when a draft is saved meanwhile', async () => {
  const { requests, ask } = manualService();
  const rules = validator((v) =>
    v.ruleSet('publish', () => v.ruleFor('slug').mustAsync((slug, _, ctx) => ask(slug, ctx.signal))),
  );
  let action;
  const resolver = fluentResolver(rules, { debounceMs: 0, ruleSets: () => action });
  const { result } = renderHook(() => useForm({ resolver, defaultValues: { slug: 'a' } }));
  const done = vi.fn();
  for (const name of ['publish', 'draft']) {
    action = name;
    await act(async () => void result.current.handleSubmit(() => done(name))());
  }
  await pause();
  await requests.at(-1).answer(false);
  expect(done.mock.calls).toEqual([['draft']]);
});

test('a change made right after handleSubmit is called does not reach the handler', async () => {
  const resolver = fluentResolver(validator((v) => v.ruleFor('text').notEmpty()));
  const { result } = renderHook(() => useForm({ resolver, defaultValues: { text: 'hello' } }));
  const onValid = vi.fn();
  await act(async () => {
    result.current.register('text');
    const submitted = result.current.handleSubmit((values) => onValid(values))();
    result.current.setValue('text', '');
    await submitted;
  });
  expect(onValid).toHaveBeenCalledExactlyOnceWith({ text: 'hello' });
});

test('at most 8 requests of a form are under way at once', async () => {
  const { requests, ask } = manualService();
  const rules = validator((v) => v.ruleForEach('ids').mustAsync((id, _, ctx) => ask(id, ctx.signal)));
  const defaultValues = { ids: Array.from({ length: 20 }, (_, i) => i) };
  const { result } = renderHook(() =>
    useForm({ resolver: fluentResolver(rules, { debounceMs: 0 }), defaultValues }),
  );
  await act(async () => void result.current.trigger());
  expect(requests).toHaveLength(8);
  await requests[0].answer(true);
  expect(requests).toHaveLength(9);
});
