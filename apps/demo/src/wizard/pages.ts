import type { WizardStep } from '@polyvalid/react-hook-form';
import type { StepKind } from '../steps/step.ts';

export type PageKind = StepKind | 'review';

export interface Page extends WizardStep {
  kind: PageKind;
}

/** A page for each row of the list, and the review after them. */
export function pagesOf(rows: readonly { id: string; kind: StepKind }[]): Page[] {
  return [
    ...rows.map(({ id, kind }, index) => ({ id, kind, fields: [`steps.${index}`] })),
    { id: 'review', kind: 'review', fields: ['confirmed'] },
  ];
}

/** The position of the step that a field is in, if it is in one. */
export function stepIndexOf(name: string): number | undefined {
  const [list, index] = name.split('.');
  return list === 'steps' && index ? Number(index) : undefined;
}
