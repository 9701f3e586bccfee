'use client';

import * as React from 'react';
import { wizardLinks, type WizardLink } from '../../store/wizard-link.js';
import type { Navigation } from '../../wizard/navigation.js';
import { fieldsKey, type Step } from '../../wizard/step.js';
import type { WizardForm } from '../../wizard/wizard-form.js';

/** Returns the function that undoes it. */
function link({ store }: WizardForm, navigation: Navigation): (() => void) | undefined {
  if (!store) return undefined;
  const own: WizardLink = {
    stepIndexOf: (path) => navigation.owners.indexOf(path),
    owns: (path) => navigation.owners.has(path),
    goToField: navigation.goToField,
    get slug() {
      return navigation.shown.steps[navigation.shown.index]?.slug;
    },
  };
  wizardLinks.set(store, own);
  return () => {
    if (wizardLinks.get(store) === own) wizardLinks.delete(store);
  };
}

/** Lets the form's other hooks find the wizard. */
export function useWizardLink(form: WizardForm, navigation: Navigation, steps: readonly Step[]): void {
  React.useInsertionEffect(() => link(form, navigation), [form, navigation]);

  // A summary lists errors in the order of the steps, which can change while the form does not.
  const order = steps.map(fieldsKey).join(' ');
  React.useEffect(() => {
    if (order && Object.keys(form.control.state.errors).length) form.store?.update();
  }, [form, order]);
}
