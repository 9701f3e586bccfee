import type { RuleContext } from '../model/context.js';
import type { Step, Task } from '../model/rule.js';
import { isPromise } from '../model/tasks.js';
import { abandonable } from '../runtime/outcome.js';
import { AnswerIndex } from './answer-index.js';
import { isUnchanged, ReadTracker, TrackedContext, type Arguments, type Read } from './read-tracking.js';

/** One call of a task, with what it depended on. */
interface Answer {
  reads: readonly Read[];
  /** A promise until it has settled. */
  result: unknown;
  /** The last run that used it. */
  run: number;
  isUsable: boolean;
  shelf?: Set<Answer> | undefined;
  /** Only a factory's: what it made may read its arguments later, and is shown the latest. */
  args?: Arguments;
}

/** One task's answers. Those that the last run to meet the task did not use are forgotten. */
interface Answers {
  index: AnswerIndex<Answer>;
  /** How many the index holds, forgotten ones included. */
  size: number;
  run: number;
  runBefore: number;
  used: Answer[];
}

/** Makes a call when it is allowed to, and gives its result or a promise of it. */
type Permit = (call: () => unknown) => unknown;

/** The engine's own `ctx` leads to its run, which an answer must not keep alive. */
function detached({ value, parent, ctx: { root, context, path, index } }: Arguments): Arguments {
  return { value, parent, ctx: { root, context, path, index } };
}

/** A form's answers from async checks, foreign schemas and factories. */
export class AnswerMemory {
  readonly #byTask = new WeakMap<Task, Answers>();
  readonly #underWay = new Map<Answer, AbortController>();
  #run = 0;

  /** From here on, an answer counts as needed only once it has been asked for again. */
  beginRun(): void {
    this.#run++;
  }

  /** Aborts the requests that the present run has not asked for. */
  abortUnused(): void {
    for (const [answer, request] of this.#underWay) {
      if (answer.run === this.#run) continue;
      answer.isUsable = false;
      this.#underWay.delete(answer);
      request.abort();
    }
  }

  /** A remembered answer, or else the result of calling the task. */
  answer(task: Task, value: unknown, parent: unknown, ctx: RuleContext, permit: Permit): unknown {
    const answers = this.#answersOf(task);
    // A condition never sees the value.
    const args = { value: (task as Partial<Step>).kind === 'guard' ? undefined : value, parent, ctx };
    const known = answers.index.find(
      args,
      ({ isUsable, run, reads }) => isUsable && run >= answers.runBefore && isUnchanged(reads, args),
    );
    const ask = (): unknown => permit(() => this.#call(task, detached(args)));
    if (!known) return ask();

    if (known.run !== this.#run) answers.used.push(known);
    known.run = this.#run;
    if (known.args) Object.assign(known.args, detached(args));
    const { result, reads } = known;
    // A request that is under way may yet read something that differs.
    return isPromise(result)
      ? abandonable(result.then((settled) => (isUnchanged(reads, args) ? settled : ask())))
      : result;
  }

  #answersOf(task: Task): Answers {
    let answers = this.#byTask.get(task);
    if (!answers) {
      answers = { index: new AnswerIndex(), size: 0, run: 0, runBefore: 0, used: [] };
      this.#byTask.set(task, answers);
    }
    if (answers.run === this.#run) return answers;
    const { used } = answers;
    if (answers.size > 2 * used.length) {
      answers.index = new AnswerIndex();
      answers.size = used.length;
      for (const answer of used) answers.index.add(answer);
    }
    return Object.assign(answers, { runBefore: answers.run, run: this.#run, used: [] });
  }

  #call(task: Task, args: Arguments): unknown {
    const { kind } = task as Partial<Step>;
    const isFactory = !kind && !task.async;
    const tracker = new ReadTracker(args);
    const request = new AbortController();
    // What a factory makes serves one place.
    if (isFactory) tracker.whole(['ctx', 'path']);
    // A check depends on all of its value, unless that is the whole object.
    const isOwnValue = kind === 'task' && args.value !== args.parent;
    const value = isOwnValue ? tracker.whole(['value']) : tracker.watch(['value']);
    const result = task.call(value, tracker.watch(['parent']), new TrackedContext(tracker, request));

    // A factory that found nothing may find something once a module has registered it.
    const answer: Answer = { reads: tracker.reads, result, run: this.#run, isUsable: !isFactory || !!result };
    if (isFactory) answer.args = args;
    const answers = this.#answersOf(task);
    answers.index.add(answer);
    answers.used.push(answer);
    answers.size++;
    if (isPromise(result)) this.#await(answer, result, request, task);
    return result;
  }

  #await(answer: Answer, result: PromiseLike<unknown>, request: AbortController, task: Task): void {
    this.#underWay.set(answer, request);
    result.then(
      (settled) => {
        this.#underWay.delete(answer);
        answer.result = settled;
        answer.isUsable &&= !!task.remember;
        if (answer.isUsable) this.#byTask.get(task)!.index.add(answer);
      },
      () => {
        this.#underWay.delete(answer);
        answer.isUsable = false;
      },
    );
  }
}
