import { FormDraft, type DraftStatus } from '../../draft/form-draft.js';
import type { FormStore } from '../../store/form-store.js';

/** The state of a form's draft. */
export interface UseDraftReturn {
  /** Whether a draft was restored, could not be read, or could not be saved. */
  readonly status: DraftStatus;
  /** When the draft was last saved. Only a component that has read this renders after each save. */
  readonly savedAt: Date | undefined;
  /** The stored text that could not be opened, to offer as a download. */
  readonly unreadableText: string | undefined;
  /** Removes the draft from storage, and leaves the form as it is. The next edit starts a new draft. */
  discard: () => void;
}

/** What a component knows of its draft, which is a new object whenever something that it has read changes. */
export class DraftView {
  readonly draft: FormDraft | undefined;
  readonly #listeners = new Set<() => void>();
  #isSavedAtRead = false;
  #savedAt: Date | undefined;
  #result: UseDraftReturn;
  readonly #first: UseDraftReturn;

  constructor(store: FormStore, key: string | null) {
    this.draft = key === null ? undefined : new FormDraft(store, key, () => this.#update());
    this.#first = this.#result = this.#newResult();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  readonly latest = (): UseDraftReturn => this.#result;

  readonly onServer = (): UseDraftReturn => this.#first;

  #update(): void {
    const { status, unreadableText, savedAt } = this.draft!;
    const isSame = status === this.#result.status && unreadableText === this.#result.unreadableText;
    if (isSame && (!this.#isSavedAtRead || savedAt === this.#savedAt)) return;
    this.#result = this.#newResult();
    for (const listener of this.#listeners) listener();
  }

  #newResult(): UseDraftReturn {
    const { draft } = this;
    const readSavedAt = (): Date | undefined => {
      this.#isSavedAtRead = true;
      return draft?.savedAt;
    };
    this.#savedAt = draft?.savedAt;
    return {
      status: draft?.status ?? 'none',
      get savedAt() {
        return readSavedAt();
      },
      unreadableText: draft?.unreadableText,
      discard: draft?.discard ?? (() => {}),
    };
  }
}
