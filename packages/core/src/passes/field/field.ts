import { isAdvice } from '../../model/failure.js';
import type { AnyValidator, CheckStep, Definition } from '../../model/rule.js';
import { definitionOf } from '../../model/shared.js';
import { isPromise } from '../../model/tasks.js';
import { toKey, type Key } from '../../paths/path.js';
import { abandonable } from '../../runtime/outcome.js';
import { argument, resolve } from '../../runtime/report.js';
import { rootCursor, type ValidateOptions } from '../../runtime/root-cursor.js';
import type { Policy } from '../../runtime/run.js';
import { Mistyped } from '../../values/read.js';
import { slotAt } from '../clean/cleaning.js';
import { LazyCleaning, type Visit } from './lazy-cleaning.js';
import type { LazySlot } from './lazy-slot.js';
import { Search, type Question } from './search.js';

/** What a question about a field goes by, besides the values. */
export type FieldOptions = Pick<ValidateOptions, 'ruleSets' | 'context' | 'locale'>;

/** There is no waiting for a question, so a condition or a filter that is async counts as not met. */
const WITHOUT_WAITING: Policy = {
  call(task, value, parent, ctx) {
    const answer = !task.async && task.call(value, parent, ctx);
    return isPromise(answer) ? void abandonable(answer) : answer;
  },
};

/** One field of one value, and what the rules say about it. Its slots keep track of what each question has read. */
export class Field {
  readonly cleaning: LazyCleaning;
  readonly path: readonly Key[];
  readonly slot: LazySlot;
  readonly #definition: Definition;

  constructor(
    validator: AnyValidator,
    values: unknown,
    path: readonly Key[],
    options: FieldOptions = {},
    { tracksReads = true } = {},
  ) {
    const { ruleSets, context, locale } = options;
    this.#definition = definitionOf(validator);
    const cursor = rootCursor(values, { ruleSets, context, locale });
    cursor.run.policy = WITHOUT_WAITING;
    this.cleaning = new LazyCleaning(this.#definition, cursor, tracksReads);
    this.path = path.map(toKey);
    this.slot = slotAt(this.cleaning.root.slot, this.path);
    this.cleaning.settle(this.slot);
  }

  isRelevant(): boolean {
    return this.cleaning.isRelevant(this.slot);
  }

  /** Whether leaving it out would be an error. */
  isRequired(): boolean {
    const { slot, cursor } = this.cleaning.root;
    if (slot.value == null) return !this.path.length;
    const absentAt = ({ steps = [] }: LazySlot): unknown =>
      steps.reduce<unknown>((value, { step }) => step.clean(value, cursor.run.locale.tag), undefined);
    const refusesAbsent = (step: CheckStep, visit: Visit): boolean => {
      if (visit.slot.value instanceof Mistyped) return true;
      const absent = absentAt(visit.slot);
      if (absent == null && !step.check.testsNull) return false;
      const [a, b, c] = this.argumentsOf(step, visit);
      return step.check.test(absent, a, b, c) !== true && this.isError(step, visit, () => absent);
    };
    return this.search({ onCheck: refusesAbsent, absentAt });
  }

  /** Shows a question the checks that apply now. Returns whether it ended the search. */
  search(question: Question): boolean {
    const { cleaning } = this;
    const entry = { source: this.#definition };
    return this.isRelevant() && new Search(cleaning, question).validator(entry, cleaning.root, this.path);
  }

  argumentsOf({ args, dynamic }: CheckStep, visit: Visit): unknown[] {
    return dynamic ? args.map((given) => argument(given, this.cleaning.cursorOf(visit), visit.rule)) : args;
  }

  /** Whether a check's failure would be an error. The value is wanted only by a severity that is a callback. */
  isError({ severity = 'error' }: CheckStep, visit: Visit, value: () => unknown): boolean {
    const { rule } = visit;
    return !isAdvice({
      severity:
        typeof severity === 'function'
          ? resolve(severity, value(), this.cleaning.cursorOf(visit), rule)
          : severity,
    });
  }
}
