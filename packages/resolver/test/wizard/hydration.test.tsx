import { act, render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { useFluentForm, useList, useWizard } from '../../src/index.js';
import { claim, claimRules, item } from './claim.js';

test("a server renders a deep link's step, and the browser corrects the URL once", async () => {
  const rules = claimRules();
  const onStepChange = vi.fn();
  function Claim() {
    const form = useFluentForm({ validator: rules, defaultValues: claim({ items: [item(), item('')] }) });
    const { rows } = useList(form.scope.at('items'));
    const steps = rows.map(({ key, scope }, i) => ({ id: key, slug: `item-${i + 1}`, scope }));
    const wizard = useWizard(form, { steps: [...steps, { id: 'review' }], step: 'review', onStepChange });
    return <p>{`${wizard.step.slug}: ${wizard.steps.map(({ status }) => status).join(' ')}`}</p>;
  }
  const container = document.body.appendChild(document.createElement('div'));
  // React 18 warns of react-hook-form's layout effects, as this server has a `window`.
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  container.innerHTML = renderToString(<Claim />);
  logged.mockRestore();
  expect([container.textContent, onStepChange.mock.calls]).toEqual(['item-2: complete current upcoming', []]);

  await act(async () => render(<Claim />, { container, hydrate: true }));
  expect(container.textContent).toBe('item-2: complete current upcoming');
  expect(onStepChange.mock.calls).toEqual([['item-2', { replace: true }]]);
});
