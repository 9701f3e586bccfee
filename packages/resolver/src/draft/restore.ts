import { isObject, type Key } from '@polyvalid/core/internal';
import { updateDirty } from '../rhf/write-value.js';
import type { FormStore } from '../store/form-store.js';
import { memberAt } from '../values/member.js';
import { snapshot } from '../values/snapshot.js';
import type { ReadDraft } from './draft-text.js';
import type { Gaps } from './gaps.js';

/** Each is said, as the form's `resetOptions` would otherwise apply. */
const AS_EDITS = {
  keepDefaultValues: true,
  keepFieldsRef: true,
  keepValues: false,
  keepDirtyValues: false,
  keepDirty: false,
};

/**
 * Puts a draft's values into a form, as edits of its default values. The fields at `keep` stay as they are.
 * Returns false, and leaves the values as they were, if they make the form's rules throw.
 */
export function restore(store: FormStore, draft: ReadDraft, gaps: Gaps, keep: readonly Key[][]): boolean {
  const { values, actions } = store;
  const before = snapshot(values.control.values);
  try {
    actions.reset(draft.values, AS_EDITS);
    if (draft.localeTag) store.rewriteText([], draft.localeTag);
  } catch {
    actions.reset(before, AS_EDITS);
    return false;
  }
  // These are in the form's locale already.
  gaps.fill(draft.gaps);
  for (const path of keep) {
    if (!isObject(values.at(path.slice(0, -1)))) continue;
    values.write(path, memberAt(before, path));
    values.tree.follow(path, 'copies');
  }
  updateDirty(values.control, []);
  values.tell({ kind: 'rewritten', path: [] });
  return true;
}
