import type { ValidationFailure } from '../../model/failure.js';
import type { Definition } from '../../model/rule.js';
import { WHOLE, type Cursor } from '../../runtime/cursor.js';
import { abandonable, later, NEVER, throwIfOver, type Outcome } from '../../runtime/outcome.js';
import type { Sink } from '../../runtime/run.js';
import { plainPolicy } from '../../runtime/schedule.js';
import { cleanRoot } from '../clean/clean-root.js';
import { enter } from './walk.js';

/** A run that has done all it can without waiting. */
interface Progress {
  /** The failures found so far, in declaration order. */
  failures(): ValidationFailure[];
  /** Settles when the run ends. Undefined if it has ended already. */
  pending: Promise<unknown> | undefined;
}

function walk(definition: Definition, cursor: Cursor): Outcome {
  const { run } = cursor;
  throwIfOver(run);

  cleanRoot(definition, cursor);
  if (run.waits?.length) {
    return later(Promise.all(run.waits.splice(0)), cursor, (_, resumed) => walk(definition, resumed));
  }
  cursor.parent = run.root;
  return enter({ source: definition }, cursor.parent, cursor, WHOLE, definition);
}

/** The failures so far. One for a field that could not be read stands at its first chain to run, or else last. */
function failuresOf({ sink, run: { unreadable } }: Cursor): ValidationFailure[] {
  return unreadable ? [...new Set(flatten([sink, ...unreadable.byPath.values()]))] : flatten(sink);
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
export function start(definition: Definition, cursor: Cursor, policy = plainPolicy(cursor.run)): Progress {
  const { run } = cursor;
  const { signal } = run;
  const failures = (): ValidationFailure[] => failuresOf(cursor);
  const halt = (error: unknown): never => {
    throw (run.halted ??= [error])[0];
  };
  run.policy = policy;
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
