import { useVariant, type ListRow, type Scope, type WizardStep } from '@polyvalid/react-hook-form';
import type { Application } from '../application/application.ts';
import type { Step, StepKind } from '../steps/step.ts';

export type PageKind = StepKind | 'review';

export interface Page extends WizardStep {
  /** The page's row. The review's is the empty place after the last one. */
  scope: Scope<Step>;
}

/** A page for each row of the list, and the review after them. */
export function pagesOf(form: Scope<Application>, rows: readonly ListRow<Step>[]): Page[] {
  return [
    ...rows.map(({ key, scope }) => ({ id: key, scope, fields: [scope.name] })),
    { id: 'review', scope: form.at('steps').at(rows.length), fields: [form.at('confirmed').name] },
  ];
}

export function usePageKind(page: Page): PageKind {
  return useVariant(page.scope, 'kind').tag ?? 'review';
}

/** The position of the step that a field is in, if it is in one. */
export function stepIndexOf(name: string): number | undefined {
  const [list, index] = name.split('.');
  return list === 'steps' && index ? Number(index) : undefined;
}
