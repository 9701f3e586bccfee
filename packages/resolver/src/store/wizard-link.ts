// How a form's wizard, draft and error summary find each other. None imports
// another, so a bundle holds only those that the app uses.

import type { Key } from '@polyvalid/core/internal';
import type { FormStore } from './form-store.js';

/** What a mounted wizard offers to the other hooks of its form. */
export interface WizardLink {
  /** The index of the step that owns the field, or else a part of it, or -1. */
  stepIndexOf(path: readonly Key[]): number;
  /** Whether a step owns the whole field, and so opens when a submit finds an error in it. */
  owns(path: readonly Key[]): boolean;
  /** Opens the step that owns the field, and focuses the field's input. */
  goToField(name: string): void;
  /** The open step's slug. */
  readonly slug: string | undefined;
}

/** What a draft offers to the wizard of its form. */
export interface DraftLink {
  /** True until the stored draft has been restored, or found missing. */
  readonly isRestoring: boolean;
  /** The slug of the step that was open when the restored draft was saved. */
  readonly step: string | undefined;
  noteStep(slug: string): void;
}

export const wizardLinks: WeakMap<FormStore, WizardLink> = new WeakMap();
export const draftLinks: WeakMap<FormStore, DraftLink> = new WeakMap();
/** The paths whose errors a mounted `useErrors` lists. */
export const summaryPaths: WeakMap<FormStore, Set<readonly Key[]>> = new WeakMap();
