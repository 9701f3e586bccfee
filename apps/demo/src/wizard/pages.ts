import { useValue, type ListRow, type Scope } from '@polyvalid/react-hook-form';
import type { Application } from '../application/application.ts';
import type { Claims } from '../steps/claims.ts';
import type { Step, StepKind } from '../steps/step.ts';

export type Page = { id: string; slug?: string } & (
  | { kind: StepKind; scope: Scope<Step>; row: number }
  | { kind: 'claims'; scope: Scope<Claims | undefined>; row?: undefined }
  | { kind: 'review'; scope: Scope<boolean>; row?: undefined }
);

export type PageKind = Page['kind'];

/** The rows' names in the address: `vehicle`, `vehicle-2` and so on. A row's key would not outlast a reload. */
export function slugsOf(kinds: readonly StepKind[]): string[] {
  return kinds.map((kind, index) => {
    const earlier = kinds.slice(0, index).filter((other) => other === kind).length;
    return earlier ? `${kind}-${earlier + 1}` : kind;
  });
}

/** A page for each row of the list, then the claims, which the wizard skips while they are irrelevant, and the review. */
export function usePages(form: Scope<Application>, rows: readonly ListRow<Step>[]): Page[] {
  const kinds = useValue(form.at('steps'), (steps) => steps.map(({ kind }) => kind));
  const slugs = slugsOf(kinds);
  return [
    ...rows.map(({ key, scope }, row) => ({ id: key, slug: slugs[row], kind: kinds[row]!, scope, row })),
    { id: 'claims', kind: 'claims', scope: form.at('claims') },
    { id: 'review', kind: 'review', scope: form.at('confirmed') },
  ];
}

/** The page that shows a field. The list's own errors and the whole form's have none. */
export function pageOf(pages: readonly Page[], field: string): Page | undefined {
  return pages.find(({ scope }) => `${field}.`.startsWith(`${scope.name}.`));
}
