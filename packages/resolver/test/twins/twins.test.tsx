import { act, cleanup, configure } from '@testing-library/react';
import fc from 'fast-check';
import { get } from 'react-hook-form';
import { afterEach, expect, test, vi } from 'vitest';
import { ignoreWarning, STATE_SET_IN_RENDER } from '../../../../tooling/ignore-warning.js';
import { Differences } from './differences.js';
import { anyStep, canTake, formProps, take } from './steps.js';
import { failingNames, INVALID, renderTwin, useReference, useTested } from './twin.js';

const numRuns = Number(process.env.TWIN_RUNS ?? 100);
const seed = Number(process.env.TWIN_SEED ?? 20_261_220);

afterEach(() => void vi.useRealTimers());

function momentOf(reference, hook, [kind] = []) {
  const values = structuredClone(reference.form.getValues());
  const touched = structuredClone(reference.state.touchedFields);
  return {
    failing: failingNames(values),
    isSubmitted: reference.state.isSubmitted,
    isSending: kind === 'submitThenEmpty',
    isTouched: (name) => !!get(touched, name),
    hasValue: (name) => get(values, name) !== undefined,
    reference: reference.messages(),
    hook: hook.messages(),
  };
}

/** All that must be the same in every twin. */
const outline = ({ form, state, log }) => ({ values: form.getValues(), ...state, log });

async function run(props, steps, isStrict) {
  cleanup();
  configure({ reactStrictMode: isStrict });
  const [reference, hook] = [useReference, useTested].map((useTwin) => renderTwin(useTwin, props));
  await act(async () => {});
  const differences = new Differences(props);

  for (const step of steps) {
    if (!canTake(step, reference)) continue;
    const before = momentOf(reference, hook);
    await act(() => Promise.all([reference, hook].map((twin) => take(step, twin))));
    const after = momentOf(reference, hook, step);

    expect(outline(hook)).toEqual(outline(reference));
    expect(differences.judge(step, before, after)).toEqual([]);
    // The Controller has heard of its error, unless this version fails to tell the reference's too.
    expect([hook.errors.b?.message ?? '', reference.input('b').title]).toContain(hook.input('b').title);
    // `isValid` may be more up to date, and nothing else. An error of the app's keeps it false.
    const hasAppError =
      Object.values(after.hook).some((message) => message !== INVALID) || differences.hasKeptError;
    expect([reference.isValid, !after.failing.length, !after.failing.length && !hasAppError]).toContain(
      hook.isValid,
    );
  }
}

test(
  'useFluentForm differs from useForm with zod only as the manual says',
  async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    ignoreWarning(STATE_SET_IN_RENDER);
    const steps = fc.array(anyStep, { minLength: 1, maxLength: 16, size: 'max' });
    await fc.assert(fc.asyncProperty(formProps, steps, fc.boolean(), run), { numRuns, seed });
    configure({ reactStrictMode: true });
  },
  numRuns * 1000,
);
