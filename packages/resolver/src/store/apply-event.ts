// What each event means to the parts of a store.
import type { Key } from '@polyvalid/core/internal';
import type { FormEvent } from '../rhf/form-events.js';
import { memberAt, parseName } from '../values/member.js';
import { modeNow } from './display/display-rules.js';
import { isInside } from './field-tree.js';
import { factsOf, type FormParts } from './form-parts.js';
import type { ValuesEvent } from './form-values.js';
import type { Updater } from './updater.js';

type Path = readonly Key[];

/** The values at or under these paths have changed. Returns the paths of the fields whose rules may have too. */
function outdate(
  { rules, validation, subscribers }: FormParts,
  paths: readonly Path[],
  by: 'user' | 'app',
): Path[] {
  validation.outdate(by);
  const names = paths.flatMap((path) => rules.noteChange(path));
  if (names.length) subscribers.statusVersion++;
  return names.map(parseName);
}

function applyChange(parts: FormParts, by: 'user' | 'app', path: Path): Path[] {
  const { values, history } = parts;
  const changed = values.tree.follow(path);
  if (path.length) history.noteChange(by, path);
  const node = values.tree.at(path);
  const mode = modeNow(factsOf(parts));
  if (by === 'user' && (mode === 'onChange' || mode === 'all')) history.markChecked(node);
  for (const field of values.badInputs.keys()) {
    if (path.length && isInside(by === 'app' ? field : field.parent, node)) values.badInputs.delete(field);
  }
  return [changed, ...outdate(parts, [changed], by)];
}

function applyReset(parts: FormParts, updater: Updater, hasNewValues: boolean): Path[] {
  const { control, values, validation, server } = parts;
  parts.resets++;
  parts.keepsIsValid = !!control.options.resetOptions?.keepIsValid || control.keepsIsValid;
  values.tree.followReset(control.defaultValues, hasNewValues);
  validation.startOver();
  if (hasNewValues) {
    parts.loads++;
    parts.locale.takeAsItIs();
    values.badInputs.clear();
    server.noteNewValues();
  }
  server.expectShown(true);
  updater.noteReset([[]]);
  updater.hold();
  return [[], ...outdate(parts, [[]], 'app')];
}

function noteListAction(parts: FormParts, path: Path): void {
  const { history, display, server, values } = parts;
  parts.keepsIsValid = false;
  history.noteOtherEvent();
  display.restoreWithin(values.tree.at(path));
  server.expectShown(false);
}

/** An action of `useFieldArray`, which has moved the rows already. */
function applyListAction(parts: FormParts, path: Path): Path[] {
  const { values, history, control } = parts;
  values.tree.follow(path);
  const list = values.tree.at(path);
  for (const index in memberAt(control.state.touchedFields, path) ?? {}) {
    if (!values.tree.hasRow(list, index)) history.noteNewRow([...path, index]);
  }
  noteListAction(parts, path);
  return [path, ...outdate(parts, [path], 'app')];
}

/** An action of `useList`. It counts as a change to the list, which is checked if the mode checks changes. */
function applyRowsMoved(parts: FormParts, path: Path, changed: readonly Path[]): Path[] {
  noteListAction(parts, path);
  const mode = modeNow(factsOf(parts));
  if (mode !== 'onSubmit' && mode !== 'onBlur') {
    parts.history.markChecked(parts.values.tree.at(path));
    parts.display.insistOn([{ path: [...path] }]);
  }
  return [...changed, ...outdate(parts, changed, 'app')];
}

/** Returns the paths whose subscribers are to hear of it at once. The others hear at the update. */
function pathsAfter(parts: FormParts, updater: Updater, event: FormEvent | ValuesEvent): Path[] {
  switch (event.kind) {
    case 'userChange':
      // The result may be as it was, and `isValid` must follow it all the same.
      if (parts.keepsIsValid) updater.noteEvent();
      parts.keepsIsValid = false;
      updater.release();
      return applyChange(parts, 'user', event.path);
    case 'appChange':
      return applyChange(parts, 'app', event.path);
    case 'reset':
      return applyReset(parts, updater, event.hasNewValues);
    case 'listAction':
      updater.hold();
      return applyListAction(parts, event.path);
    case 'rowsMoved':
      if (parts.control.isMovingRows) updater.hold();
      return applyRowsMoved(parts, event.path, event.changed);
    case 'switched':
      parts.history.noteChange('app', event.path);
      updater.noteReset(event.members);
      return [event.path, ...outdate(parts, [event.path], 'app')];
    case 'rewritten':
      return [event.path, ...outdate(parts, [event.path], 'app')];
    // A page of inputs may mount at once.
    case 'filled':
      outdate(parts, [event.path], 'app');
      updater.noteUntoldChange();
      return [];
    case 'listRendered':
    case 'submitStart':
      updater.release();
      return [];
    case 'errors':
      return [];
  }
}

function isEdit(event: FormEvent | ValuesEvent): boolean {
  // react-hook-form also tells of the whole form when nothing has changed.
  if (event.kind === 'appChange') return event.path.length > 0;
  return ['userChange', 'listAction', 'rowsMoved', 'switched'].includes(event.kind);
}

export function applyEvent(parts: FormParts, updater: Updater, event: FormEvent | ValuesEvent): void {
  if (isEdit(event)) parts.edits++;
  const paths = pathsAfter(parts, updater, event);
  if (event.kind === 'submitStart') return;
  if (event.kind !== 'userChange') updater.noteEvent();
  // At once, so that a hook renders with the event, and in its transition if it has one.
  parts.subscribers.tell(paths);
  updater.soon();
}
