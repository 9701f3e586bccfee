import { cleanRoot } from '../clean/clean-root.js';
import type { Locale } from '../../messages/locale.js';
import type { ValidationFailure } from '../../model/failure.js';
import { isCleaningInUse } from '../../model/revision.js';
import type { Definition } from '../../model/rule.js';
import { parsePath } from '../../paths/path.js';
import { abandonable, later, NEVER, throwIfOver, type Outcome } from '../../runtime/outcome.js';
import { createSchedule } from '../../runtime/schedule.js';
import { WHOLE, type Run, type Cursor, type Sink } from '../../runtime/cursor.js';
import { includesSet, parseSets } from '../../runtime/selection.js';
import { settings } from '../../runtime/settings.js';
import { enter } from './walk.js';

/** What a call of `validate` can choose. */
export interface ValidateOptions<Context = unknown> {
  /** The rule sets to run. `'default'` is the rules in no set and `'*'` is all of them. */
  ruleSets?: string | readonly string[] | undefined;
  /** Only these paths, written `steps.1.model`, `steps[1].model`, `steps[].model` or `steps.1`. */
  properties?: string | readonly string[] | undefined;
  /** Reaches every callback as `ctx.context`. */
  context?: Context | undefined;
  /** The message catalogue for this call. */
  locale?: Locale | undefined;
  /** Aborting it rejects the call and starts no more checks. */
  signal?: AbortSignal | undefined;
}

/** A run that has done all it can without waiting. */
interface Progress {
  /** The failures found so far, in declaration order. */
  failures(): ValidationFailure[];
  /** Settles when the run ends. Undefined if it has ended already. */
  pending: Promise<unknown> | undefined;
}

const DEFAULT_SETS = ['default'];

/** The cursor of a new run. `cursor.run.root` is the run's output, once the run has ended. */
export function rootCursor(root: unknown, options: ValidateOptions | undefined): Cursor {
  const ruleSets = options?.ruleSets;
  const sets = ruleSets?.length ? parseSets(ruleSets) : DEFAULT_SETS;
  // A missing root fails whichever of its properties were asked for.
  const chosen = root == null ? undefined : options?.properties;
  const properties = typeof chosen === 'string' ? [parsePath(chosen)] : chosen?.map(parsePath);
  const plain = sets === DEFAULT_SETS || includesSet(sets, 'default');
  const run: Run = {
    root,
    context: options?.context,
    locale: options?.locale ?? settings.locale,
    signal: options?.signal,
    sets,
    properties,
    selective: !plain || !!properties,
    probe: undefined,
    schedule: undefined,
    intercept: undefined,
    onFailure: undefined,
    halted: undefined,
    tooDeep: false,
    unreadable: undefined,
  };
  return {
    run,
    up: undefined,
    via: WHOLE,
    key: undefined,
    index: undefined,
    parent: root,
    owner: undefined,
    variant: undefined,
    depth: 0,
    plain,
    except: undefined,
    sink: [],
    answers: undefined,
  };
}

function walk(definition: Definition, cursor: Cursor): Outcome {
  const { run } = cursor;
  throwIfOver(run);
  const couldClean = isCleaningInUse;
  cleanRoot(definition, cursor);
  if (run.waits?.length) {
    return later(Promise.all(run.waits.splice(0)), cursor, (_, resumed) => walk(definition, resumed));
  }
  cursor.parent = run.root;
  const outcome = enter({ source: definition }, cursor.parent, cursor, WHOLE, definition);
  if (couldClean === isCleaningInUse) return outcome;
  // A factory has just made the app's first cleaning step, too late for this walk.
  cursor.sink = [];
  return walk(definition, cursor);
}

/** The failures so far. One for a field that could not be read stands at its first chain to run, or else last. */
function failuresOf({ sink, run: { unreadable } }: Cursor): ValidationFailure[] {
  return unreadable ? [...new Set(flatten([sink, ...unreadable.byName.values()]))] : flatten(sink);
}

/** Runs to the end, and throws on meeting an async rule. */
export function runNow(definition: Definition, cursor: Cursor): ValidationFailure[] {
  void walk(definition, cursor);
  return cursor.run.unreadable ? failuresOf(cursor) : (cursor.sink as ValidationFailure[]);
}

function flatten(sink: Sink): ValidationFailure[] {
  const failures: ValidationFailure[] = [];
  // Waiting nests each later sink in the one before it, so recursion here could go as deep as a list is long.
  const stack: Sink = [sink];
  for (let entry; (entry = stack.pop());) {
    if (Array.isArray(entry)) for (let i = entry.length; i--;) stack.push(entry[i]!);
    else failures.push(entry);
  }
  return failures;
}

/** Starts a run that can wait. */
export function start(definition: Definition, cursor: Cursor): Progress {
  const { run } = cursor;
  const { signal } = run;
  const failures = (): ValidationFailure[] => failuresOf(cursor);
  const halt = (error: unknown): never => {
    throw (run.halted ??= [error])[0];
  };
  run.schedule = createSchedule(run, settings.concurrency);
  let outcome: Outcome;
  try {
    outcome = walk(definition, cursor);
  } catch (error) {
    return halt(error);
  }
  if (typeof outcome === 'boolean') return { failures, pending: undefined };
  if (outcome === NEVER) return { failures, pending: NEVER };
  const pending = new Promise((resolve, reject) => {
    const abort = (): void => reject(signal!.reason);
    throwIfOver(run);
    signal?.addEventListener('abort', abort);
    void outcome
      .catch(halt)
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener('abort', abort));
  });
  return { failures, pending: abandonable(pending) };
}
