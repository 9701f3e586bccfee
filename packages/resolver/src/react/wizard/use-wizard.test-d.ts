import { validator } from '@polyvalid/core';
import { expectTypeOf, test } from 'vitest';
import { useFluentForm, useList, useWizard } from '../../index.js';
import type { Scope, ScopeStep, StepState, UseWizardReturn, WizardStep } from '../../index.js';

interface Claim {
  contact: { email: string };
  items: { name: string }[];
}

const claim = validator<Claim>(() => {});

test("the open step has the app's own members, and they tell the steps apart", function useSteps() {
  const form = useFluentForm({ validator: claim });
  const items = useList(form.scope.at('items'));
  const wizard = useWizard(form, {
    steps: [
      { id: 'contact', page: 'contact', scope: form.scope.at('contact') },
      ...items.rows.map(({ key, scope }, i) => ({ id: key, slug: `item-${i}`, scope, item: scope })),
      { id: 'both', scope: [form.scope.at('contact'), form.scope.at('items')] },
      { id: 'review' },
    ],
    step: new URLSearchParams().get('step'),
    onStepChange: (slug, options) =>
      expectTypeOf([slug, options] as const).toEqualTypeOf<readonly [string, { replace: boolean }]>(),
    onNext(step, values) {
      expectTypeOf(step.page).toEqualTypeOf<'contact' | undefined>();
      expectTypeOf(values).toEqualTypeOf<Claim>();
    },
  });
  const { step } = wizard;
  if (step.page === 'contact') expectTypeOf(step.scope).toEqualTypeOf<Scope<Claim['contact']>>();
  expectTypeOf(step.item).toEqualTypeOf<Scope<{ name: string }> | undefined>();
  expectTypeOf(step).not.toHaveProperty('title');
  wizard.handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<Claim>());
  wizard.goToField(form.scope.at('contact.email'));
  // @ts-expect-error a name is no scope
  useWizard(form, { steps: [{ id: 'contact', scope: 'contact' }] });
});

test('steps can have a type of their own', function useOwnType() {
  const form = useFluentForm({ validator: claim });
  interface Named extends WizardStep {
    scope: 'user' | 'admin';
  }
  interface Scoped extends ScopeStep {
    title: string;
  }
  expectTypeOf(useWizard(form, { steps: [] as Named[] })).toEqualTypeOf<UseWizardReturn<Claim, Named>>();
  expectTypeOf(useWizard(form, { steps: [] as Scoped[] }).step).toEqualTypeOf<StepState<Scoped>>();
});
