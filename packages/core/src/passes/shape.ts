// The schema of a `shaped` validator. Cleaning runs it and takes its output, and the walk reports its issues.
import type { CustomContext } from '../model/context.js';
import type { AnyValidator, Finding, Owner, RulesDefinition, TaskStep } from '../model/rule.js';
import { findingsOf, issuePath, type StandardProps, type StandardResult } from '../model/standard-schema.js';
import { isPromise } from '../model/tasks.js';
import { isAt, type Key } from '../paths/path.js';
import { ask } from '../runtime/ask.js';
import type { CallbackContext } from '../runtime/callback-context.js';
import { propertyNameOf, readPathOf, WHOLE, type Cursor } from '../runtime/cursor.js';
import { abandonable } from '../runtime/outcome.js';
import type { Run } from '../runtime/run.js';
import { canCopy, copyOf } from '../values/copy.js';
import { slotAt } from './clean/cleaning.js';
import { Field } from './field/field.js';

type Result = StandardResult<unknown>;

/** An issue that was put aside with the field that it is in, which looked irrelevant. */
interface PutAside {
  field: readonly Key[];
  finding: Finding;
}

/** What the schemas at one path have said in one run. */
interface Parses {
  /** In the order of asking, so that cleaning can start again after a wait without asking again. */
  results: (Result | undefined)[];
  /** The first cursor of the round of cleaning that `asked` counts for. */
  round?: unknown;
  asked: number;
  /** What is still to be reported. Undefined while the shape holds. */
  findings?: Finding[] | undefined;
  putAside: PutAside[];
}

const parsesByRun = /* @__PURE__ */ new WeakMap<Run, Map<string, Parses>>();

function parsesAt(cursor: Cursor): Parses {
  const byPath = parsesByRun.get(cursor.run) ?? new Map<string, Parses>();
  const name = propertyNameOf(cursor, WHOLE);
  const parses = byPath.get(name) ?? { results: [], asked: 0, putAside: [] };
  parsesByRun.set(cursor.run, byPath.set(name, parses));
  return parses;
}

function firstCursor(cursor: Cursor): Cursor {
  return cursor.up ? firstCursor(cursor.up) : cursor;
}

/** A copy of a value without the member at a path. */
function without(value: unknown, [key, ...rest]: readonly Key[]): unknown {
  if (key === undefined || !canCopy(value) || !Object.hasOwn(value, key)) return value;
  const copy = copyOf(value);
  if (rest.length) copy[key] = without(value[key], rest);
  else delete copy[key];
  return copy;
}

/** The outermost field on a path that the rules leave out, as far as they can tell from a value of the wrong shape. */
function irrelevantOn(
  path: readonly Key[],
  rules: AnyValidator,
  value: unknown,
  run: Run,
): readonly Key[] | undefined {
  try {
    const { cleaning, path: keys } = new Field(rules, value, path, {
      context: run.context,
      locale: run.locale,
    });
    const fields = keys.map((_, i) => keys.slice(0, i + 1));
    return fields.find((one) => !cleaning.isRelevant(slotAt(cleaning.root.slot, one)));
  } catch {
    return undefined;
  }
}

/** The parts of a definition that put a schema before `rules`. */
export function shapeParts(
  schema: StandardProps,
  rules: AnyValidator,
): Pick<RulesDefinition, 'shape' | 'owner'> {
  let isAsync = false;
  // As a check's, its answer is remembered by a form for as long as the whole value is the same.
  const task: Pick<TaskStep, 'kind' | 'remember'> & { call: (value: unknown) => Result | Promise<Result> } = {
    kind: 'task',
    remember: true,
    call(value) {
      const result = schema.validate(value);
      isAsync ||= isPromise(result);
      return result;
    },
  };

  /** A schema that has once made a question wait is not troubled again. */
  function resultNow(value: unknown): Result | undefined {
    const result = isAsync ? undefined : task.call(value);
    return isPromise(result) ? void abandonable(result) : result;
  }

  function resultFor(value: unknown, cursor: Cursor, parses: Parses): Result | undefined {
    const turn = parses.asked++;
    if (parses.results[turn]) return parses.results[turn];
    // With no parent, a form hands the schema the real value and no stand-in, which could end up in the output.
    const result = ask(task, value, { ...cursor, parent: undefined }, WHOLE);
    if (!isPromise(result)) return (parses.results[turn] = result);
    (cursor.run.waits ??= []).push(abandonable(result.then((arrived) => (parses.results[turn] = arrived))));
    return undefined;
  }

  /** The schema runs before `relevantWhen` can, so where it refuses a field that looks irrelevant it is asked again. */
  function resultOfRelevant(
    value: unknown,
    { run }: Cursor,
    resultOf: (value: unknown) => Result | undefined,
    putAside: PutAside[] = [],
  ): Result | undefined {
    const result = resultOf(value);
    let rest = value;
    for (const finding of result?.issues ? findingsOf(result.issues) : []) {
      const field = irrelevantOn(finding.path ?? [], rules, value, run);
      if (!field) continue;
      putAside.push({ field, finding });
      rest = without(rest, field);
    }
    return rest === value ? result : resultOf(rest);
  }

  function parse(value: unknown, cursor: Cursor): { value: unknown } | undefined {
    const parses = parsesAt(cursor);
    const round = firstCursor(cursor);
    if (parses.round !== round) Object.assign(parses, { round, asked: 0, findings: undefined, putAside: [] });
    if (parses.findings) return undefined;
    const result = resultOfRelevant(
      value,
      cursor,
      (given) => resultFor(given, cursor, parses),
      parses.putAside,
    );
    if (result && !result.issues) return result;
    parses.findings = result ? findingsOf(result.issues) : [];
    return undefined;
  }

  function tryNow(value: unknown, cursor: Cursor): { value: unknown } | undefined {
    const result = resultOfRelevant(value, cursor, resultNow);
    return result?.issues ? undefined : result;
  }

  function needs(path: readonly Key[], value: unknown): boolean {
    const issues = path.length ? resultNow(without(value, path))?.issues : undefined;
    return !!issues?.some((issue) => isAt(path, issuePath(issue)));
  }

  /** Cleaning does not come past a transform, or into a cycle. There the schema can only say yes or no. */
  function findingsWithoutCleaning(value: unknown): Finding[] | undefined {
    const result = task.call(value);
    if (!isPromise(result)) return result.issues && findingsOf(result.issues);
    void abandonable(result);
    throw new TypeError('A shaped validator with an async schema cannot follow transform().');
  }

  /** What was put aside is an issue after all if, on the schema's output, its field turns out to be relevant. */
  function findingsTakenBack({ putAside }: Parses, cursor: Cursor): Finding[] | undefined {
    const isOut = ({ field }: PutAside): unknown =>
      cursor.run.irrelevant?.hasAround([...readPathOf(cursor, WHOLE), ...field]);
    const relevant = putAside.filter((one) => !isOut(one));
    return relevant.length ? relevant.map(({ finding }) => finding) : undefined;
  }

  const owner: Owner = {
    '~code': 'schema',
    preValidate(value, ctx) {
      const { cursor, addFailure } = ctx as CustomContext & CallbackContext;
      const parses = parsesAt(cursor);
      const findings = parses.round
        ? (parses.findings ?? findingsTakenBack(parses, cursor))
        : findingsWithoutCleaning(value);
      if (!findings) return true;
      for (const { path, message } of findings) {
        if (path) addFailure(path, message!);
        else addFailure(message!);
      }
      parses.findings = [];
      return false;
    },
  };
  return { shape: { parse, tryNow, needs }, owner };
}
