import type { Locale } from '../messages/locale.js';
import type { RuleContext } from '../model/context.js';
import type { ValidationFailure } from '../model/failure.js';
import { createRule, type Entry, type Owner, type Rule, type Tag, type Task } from '../model/rule.js';
import { formatPath, type Key } from '../paths/path.js';
import type { List } from '../values/list.js';

/** Starts a call once fewer than the limit are under way. */
export type Schedule = <T>(call: () => T | PromiseLike<T>) => Promise<T>;

/** Answers in place of an async or remembered task. This is how a form debounces, aborts and remembers. */
export type Intercept = (
  task: Task,
  value: unknown,
  parent: unknown,
  ctx: RuleContext,
  schedule: Schedule,
) => unknown;

/** What a factory picked, and where. */
interface FactoryAnswer {
  task: Task;
  parent: unknown;
  index: number | undefined;
  answer: unknown;
}

/** The fields that cleaning could not read. */
interface UnreadableFields {
  /** Each has its failure, unless `properties` leaves it out. */
  byName: Map<string, Sink>;
  /** What they hold, which spares every other field the work of its name. */
  values: Set<unknown>;
}

/** The field that `isRequired` asks about, and what cleaning finds out about it. */
export interface Probe {
  path: readonly Key[];
  /** What cleaning makes of the field when it is left out. */
  absent: unknown;
  /** Whether the schema of a `shaped` validator cannot do without it. */
  isInShape: boolean;
}

/** What one call of `validate` holds from start to end. */
export interface Run {
  /** The value as it was given, and once it has been cleaned, the clean one: the run's output. */
  root: unknown;
  context: unknown;
  locale: Locale;
  signal: AbortSignal | undefined;
  sets: readonly string[];
  properties: readonly Key[][] | undefined;
  /** Whether options leave some rules out. */
  selective: boolean;
  /** Set for `isRequired`, which does not walk, but shares the cleaning pass. */
  probe: Probe | undefined;
  /** Undefined in a run that cannot wait. */
  schedule: Schedule | undefined;
  intercept: Intercept | undefined;
  /** Hears of each failure as it is found. */
  onFailure: ((failure: ValidationFailure) => void) | undefined;
  /** Holds the exception that ended the run. */
  halted: [unknown] | undefined;
  tooDeep: boolean;
  /** Set if cleaning could not read some field. No rule is skipped then, as each may have that failure to list. */
  unreadable: UnreadableFields | undefined;
  /** What factories answered while cleaning, by the value that they were asked about. */
  picks?: Map<unknown, FactoryAnswer>;
  /** The schemas that cleaning has to wait for before it can start again. */
  waits?: Promise<unknown>[];
}

/** Failures in declaration order. A nested list keeps the place of work that finishes later. */
export type Sink = (ValidationFailure | Sink)[];

/**
 * A place in the value: an object under a validator, or an element of a list. Once in use a cursor is not changed,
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

/** The failure of a rule's field, if cleaning could not read it. */
export function unreadableAt(value: unknown, cursor: Cursor, rule: Rule): Sink | undefined {
  const { unreadable } = cursor.run;
  // An object may have been copied since, when something in it was cleaned.
  const mayBeOne = unreadable !== undefined && (typeof value === 'object' || unreadable.values.has(value));
  return mayBeOne ? unreadable.byName.get(propertyNameOf(cursor, rule)) : undefined;
}
