// The schema of a `shaped` validator. The cleaning pass runs it and takes its output, and the walk reports its issues.
import type { CustomContext } from '../../model/context.js';
import type { Owner, RulesDefinition, TaskStep } from '../../model/rule.js';
import { issuePath, type StandardProps, type StandardResult } from '../../model/standard-schema.js';
import { isPromise } from '../../model/tasks.js';
import { isAt, type Key } from '../../paths/path.js';
import { ask } from '../../runtime/ask.js';
import type { CallbackContext } from '../../runtime/callback-context.js';
import { abandonable } from '../../runtime/outcome.js';
import { propertyNameOf, WHOLE, type Cursor } from '../../runtime/cursor.js';
import type { Run } from '../../runtime/run.js';
import { canCopy, copyOf } from '../../values/copy.js';

type Result = StandardResult<unknown>;

/** What the schemas at one path have said in one run. */
interface Answers {
  /** In the order of asking, so that cleaning can start again after a wait without asking again. */
  results: (Result | undefined)[];
  /** The first cursor of the cleaning pass that `asked` counts for. */
  pass?: unknown;
  asked: number;
  /** The issues that are still to be reported. Undefined while the shape holds. */
  issues?: Result['issues'];
}

const answersByRun = /* @__PURE__ */ new WeakMap<Run, Map<string, Answers>>();

function answersAt(cursor: Cursor): Answers {
  const byPath = answersByRun.get(cursor.run) ?? new Map<string, Answers>();
  const name = propertyNameOf(cursor, WHOLE);
  const answers = byPath.get(name) ?? { results: [], asked: 0 };
  answersByRun.set(cursor.run, byPath.set(name, answers));
  return answers;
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

/** The parts of a definition that put a schema before its rules. */
export function shapeParts(schema: StandardProps): Pick<RulesDefinition, 'shape' | 'owner'> {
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

  function tryNow(value: unknown): { value: unknown } | undefined {
    const result = resultNow(value);
    return result?.issues ? undefined : result;
  }

  function needs(path: readonly Key[], value: unknown): boolean {
    const issues = path.length ? resultNow(without(value, path))?.issues : undefined;
    return !!issues?.some((issue) => isAt(path, issuePath(issue)));
  }

  function resultFor(value: unknown, cursor: Cursor, answers: Answers): Result | undefined {
    const turn = answers.asked++;
    if (answers.results[turn]) return answers.results[turn];
    // With no parent, a form hands the schema the real value and no stand-in, which could end up in the output.
    const result = ask(task, value, { ...cursor, parent: undefined }, WHOLE);
    if (!isPromise(result)) return (answers.results[turn] = result);
    (cursor.run.waits ??= []).push(abandonable(result.then((arrived) => (answers.results[turn] = arrived))));
    return undefined;
  }

  function parse(value: unknown, cursor: Cursor): { value: unknown } | undefined {
    const answers = answersAt(cursor);
    const pass = firstCursor(cursor);
    if (answers.pass !== pass) Object.assign(answers, { pass, asked: 0, issues: undefined });
    if (answers.issues) return undefined;
    const result = resultFor(value, cursor, answers);
    if (result && !result.issues) return result;
    answers.issues = result?.issues ?? [];
    return undefined;
  }

  const owner: Owner = {
    '~code': 'schema',
    preValidate(value, ctx) {
      const { cursor } = ctx as CustomContext & CallbackContext;

      const answers = answersAt(cursor);
      // Cleaning does not come past a transform, or into a cycle. There the schema can only say yes or no.
      if (!answers.pass) {
        const result = task.call(value);
        if (isPromise(result)) {
          void abandonable(result);
          throw new TypeError('A shaped validator with an async schema cannot follow transform().');
        }
        answers.issues = result.issues;
      }

      if (!answers.issues) return true;
      for (const issue of answers.issues) ctx.addFailure(issuePath(issue), issue.message);
      answers.issues = [];
      return false;
    },
  };
  return { shape: { parse, tryNow, needs }, owner };
}
