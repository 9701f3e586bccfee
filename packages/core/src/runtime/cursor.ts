import { createRule, type Entry, type Owner, type Rule, type Tag, type Task } from '../model/rule.js';
import { formatPath, type Key } from '../paths/path.js';
import type { List } from '../values/list.js';
import { Mistyped } from '../values/read.js';
import type { Run, Sink } from './run.js';

/**
 * Where the rules have got to in the value: an object under a validator, or an element of a list. Once in use a cursor is not changed,
 * so work that has to wait can carry on from it.
 */
export interface Cursor {
  run: Run;
  up: Cursor | undefined;
  /** The rule of `up` that led here. */
  via: Rule;
  /** The element's key, in a list. */
  key: Key | undefined;
  index: number | undefined;
  /** The object that the innermost validator was given. */
  parent: unknown;
  owner: Owner | undefined;
  variant: Tag | undefined;
  depth: number;
  /** Whether rules with no rule set of their own run here. */
  plain: boolean;
  except: readonly Key[][] | undefined;
  sink: Sink;
  /** What async conditions answered for this object, so that a list asks once and not for each element. */
  answers: Map<Task, unknown> | undefined;
}

/** Stands for the rule where a failure is about an object as a whole. */
export const WHOLE = createRule([]);

/** A cursor under `up`, the same as it until the caller says otherwise. */
export function cursorUnder(up: Cursor, via: Rule, key?: Key, index = up.index): Cursor {
  return {
    run: up.run,
    up,
    via,
    key,
    index,
    parent: up.parent,
    owner: up.owner,
    variant: up.variant,
    depth: up.depth,
    plain: up.plain,
    except: undefined,
    sink: up.sink,
    answers: undefined,
  };
}

/** The cursor of a validator that `via` gives a value to. The same object is no deeper, and keeps what `except` leaves out. */
export function validatorCursor(
  up: Cursor,
  via: Rule,
  { name, except }: Entry,
  owner: Owner,
  value: unknown,
  isSameObject = staysOnObject(up, via, value),
): Cursor {
  const cursor = cursorUnder(up, via);
  cursor.parent = value;
  cursor.owner = owner;
  cursor.variant = name ?? up.variant;
  cursor.except = up.except !== undefined && isSameObject ? [...up.except, ...(except ?? [])] : except;
  if (!isSameObject) cursor.depth++;
  return cursor;
}

/** Whether a rule hands on the very object that its validator was given, as `include` does. */
export function staysOnObject(cursor: Cursor, rule: Rule, value: unknown): boolean {
  return rule.read.length === 0 && cursor.key === undefined && value === cursor.parent;
}

/** Whether a validator's cursor closes a cycle: the same validator is checking the same object higher up. */
export function isRepeat({ run, up, parent, owner, depth }: Cursor): boolean {
  // A cycle through a factory of new validators shows only as depth. Once it has, no other turn of it is taken.
  const isAnyRepeatBad = run.tooDeep && depth > up!.depth;
  for (let above = up; above !== undefined; above = above.up) {
    if (above.parent === parent && (above.owner === owner || isAnyRepeatBad)) return true;
  }
  return false;
}

/** The cursor of the element at a position in a list. */
export function elementCursor(up: Cursor, via: Rule, { keys }: List, position: number): Cursor {
  const key = keys?.[position] ?? position;
  return cursorUnder(up, via, key, typeof key === 'number' ? key : position);
}

/** The path from the root to a rule's value. Paths are built only on demand, so valid input pays for none. */
export function pathOf(cursor: Cursor, rule?: Rule): Key[] {
  // The common case: a field of the root.
  if (cursor.up?.up === undefined && rule?.path.length === 1) return [rule.path[0]!];
  // Measured first and then filled from the end, because an array that grows is allocated twice.
  let length = rule?.path.length ?? 0;
  for (let at = cursor; at.up !== undefined; at = at.up)
    length += at.via.path.length + (at.key === undefined ? 0 : 1);
  // oxlint-disable-next-line unicorn/no-new-array -- It is a length.
  const path = new Array<Key>(length);
  for (let at: Cursor | undefined = cursor, via = rule; at !== undefined; via = at.via, at = at.up) {
    for (let i = via?.path.length ?? 0; i > 0;) path[--length] = via!.path[--i]!;
    if (at.key !== undefined) path[--length] = at.key;
  }
  return path;
}

/** The same path as text, joined from the pieces that its rules have ready. */
export function propertyNameOf(cursor: Cursor, rule: Rule): string {
  let first = rule;
  let rest = '';
  for (let at = cursor; at.up !== undefined; at = at.up) {
    const { key, via } = at;
    if (key === undefined && via.path.length === 0) continue;
    // The key of a map or a record may need quoting.
    if (typeof key === 'string') return formatPath(pathOf(cursor, rule));
    rest = (key === undefined ? '' : `[${key}]`) + first.laterText + rest;
    first = via;
  }
  return first.firstText + rest;
}

/** The path that a rule's value is read from, whatever `overridePropertyName` says. */
export function readPathOf({ up, via, key }: Cursor, { read }: Rule): Key[] {
  const path = up ? readPathOf(up, via) : [];
  if (key !== undefined) path.push(key);
  for (const member of read) path.push(member);
  return path;
}

/** Whether `relevantWhen` has left out a rule's field. One that has a value is there, which spares the path. */
export function isIrrelevant(value: unknown, cursor: Cursor, rule: Rule): boolean | undefined {
  const isMissing = value === undefined || value instanceof Mistyped;
  return isMissing && cursor.run.irrelevant?.hasAround(readPathOf(cursor, rule));
}

/** The failure of a rule's field, if cleaning could not read it. */
export function unreadableAt(value: unknown, cursor: Cursor, rule: Rule): Sink | undefined {
  const { unreadable } = cursor.run;
  return unreadable !== undefined && unreadable.values.has(value)
    ? unreadable.byPath.get(formatPath(readPathOf(cursor, rule)))
    : undefined;
}
