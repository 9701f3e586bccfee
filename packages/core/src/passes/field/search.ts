// Finds the checks that apply to one field now. It follows the one path there, and reports nothing.
import {
  endOf,
  type CheckStep,
  type Definition,
  type Entry,
  type Rule,
  type RulesDefinition,
  type Source,
  type Step,
} from '../../model/rule.js';
import { ANY_KEY, beyond, isAt, type Key } from '../../paths/path.js';
import { ask, matchVariants } from '../../runtime/ask.js';
import { CallbackContext } from '../../runtime/callback-context.js';
import { cursorUnder, isRepeat, validatorCursor, type Cursor } from '../../runtime/cursor.js';
import { askPreValidate } from '../../runtime/pre-validate.js';
import { cursorInSets } from '../../runtime/selection.js';
import { isBlank } from '../../values/blank.js';
import { isObject, Mistyped } from '../../values/read.js';
import { slotAt } from '../clean/cleaning.js';
import { elementKeys, findElement, type LazyCleaning, type Visit } from './lazy-cleaning.js';
import { LazySlot } from './lazy-slot.js';

/** The keys that are left between a value and the field. */
type Way = readonly Key[];

/** What a search is for. */
export interface Question {
  /** Hears of each check on the field. True ends the search. */
  onCheck(step: CheckStep, visit: Visit): boolean;
  /**
   * Set to ask about the field as if it were left out, and gives what cleaning would then make of it. The search
   * then also ends at a variant or a schema that cannot do without the field.
   */
  absentAt?(slot: LazySlot): unknown;
}

/** Whether a step may check the field or lead to it. A chain with no such step has its conditions left unasked. */
function matters(step: Step, cursor: Cursor, way: Way): boolean {
  if (step.kind === 'block')
    return [...step.rules, ...step.otherwise].some((rule) => ruleMatters(rule, cursor, way));
  return way.length ? step.kind === 'child' || step.kind === 'each' : step.kind === 'check' && cursor.plain;
}

function ruleMatters(rule: Rule, outer: Cursor, way: Way): unknown {
  const cursor = cursorInSets(rule, outer);
  const rest = beyond(way, rule.path);
  return cursor && (rule.dependents || (rest && rule.steps.some((step) => matters(step, cursor, rest))));
}

/** Each method returns whether the search has ended. */
export class Search {
  readonly #cleaning: LazyCleaning;
  readonly #question: Question;

  constructor(cleaning: LazyCleaning, question: Question) {
    this.#cleaning = cleaning;
    this.#question = question;
  }

  validator(entry: Entry, visit: Visit, way: Way, definition = this.#pick(entry.source, visit)): boolean {
    if (!definition) return false;
    if (definition.kind === 'rules') return this.#definition(definition, entry, visit, way);
    const { tags, classes, otherwise } = definition;
    const found = this.#cleaning.variantsAt(definition, visit.slot);
    const { matches, isUnknown } = matchVariants(definition, found, (source) => this.#pick(source, visit));
    if (isUnknown && !isObject(visit.slot.value) && (tags.length || classes.size)) return false;
    const needsTag = this.#question.absentAt && (isUnknown ? otherwise !== 'ignore' : !otherwise);
    if (needsTag && visit.cursor.plain && isAt(way, tags[0] ? [tags[0].key] : [])) return true;
    return matches.some(({ picked }) => this.validator(entry, visit, way, picked));
  }

  #pick(source: Source, visit: Visit): Definition | undefined {
    if ('kind' in source) return source;
    const cleaning = this.#cleaning;
    return ask(source, cleaning.see(visit.slot), cleaning.cursorOf(visit), visit.rule) as
      | Definition
      | undefined;
  }

  #definition(definition: RulesDefinition, entry: Entry, outer: Visit, way: Way): boolean {
    const { owner, shape, rules, readsProperties } = definition;
    const { slot } = outer;
    const cursor = validatorCursor(outer.cursor, outer.rule, entry, owner, slot.value);
    const visit = { ...outer, cursor, parent: slot };
    if (isRepeat(cursor)) return false;
    if (shape) {
      const parsed = this.#question.absentAt && slot.shapes?.get(shape);
      if (parsed && cursor.plain && shape.needs(way, parsed.input)) return true;
      if (parsed && !parsed.holds) return false;
    } else if (owner.preValidate && !askPreValidate(this.#cleaning.cursorOf(visit))) return false;
    return (isObject(slot.value) || !readsProperties) && this.#rules(rules, visit, way);
  }

  #rules(rules: Rule[], { cursor: outer, parent }: Visit, way: Way): boolean {
    const cleaning = this.#cleaning;
    for (const rule of rules) {
      const rest = beyond(way, rule.path);
      const cursor = (rest || rule.dependents) && cursorInSets(rule, outer);
      if (!cursor) continue;
      const slot = slotAt(parent, rule.read);
      if (slot.up) cleaning.settle(slot.up);
      if (!cleaning.isRelevant(slot)) continue;
      const visit = { rule, cursor, slot, parent, up: undefined, rank: 0 };
      if (rest) {
        cleaning.settle(slot);
        // A rule that reports under another name has a value that is not on the way to the field.
        if (rule.path !== rule.read) slot.read = 'whole';
        if (this.#chain(visit, rest)) return true;
      }
      if (rule.dependents && cursor.plain && this.#rules(rule.dependents, visit, way)) return true;
    }
    return false;
  }

  #chain(start: Visit, way: Way): boolean {
    const cleaning = this.#cleaning;
    const question = this.#question;
    const { rule, cursor } = start;
    const { steps } = rule;
    let visit = start;
    let end = steps.length;
    while (end && !matters(steps[end - 1]!, cursor, way)) end--;
    for (let i = 0, skipTo = 0; i < end && skipTo < end; i++) {
      const step = steps[i]!;
      const { slot } = visit;
      const { value } = slot;
      const isMistyped = value instanceof Mistyped;
      const isOn = i >= skipTo;
      const leadsOn = isOn && way.length > 0 && value != null && !isMistyped;
      switch (step.kind) {
        case 'transform':
          // The checks after it are about another value than the field's.
          if (!way.length && !question.absentAt) return false;
          if (way.length && !isMistyped) {
            const seen = cleaning.cursorOf(visit);
            const other = step.call(cleaning.see(slot), seen.parent, new CallbackContext(seen, rule));
            visit = { ...visit, slot: new LazySlot(other) };
          }
          break;
        case 'guard': {
          if (step.role ? isMistyped : !isOn) break;

          const passes =
            step.role === 'optional'
              ? !isBlank(way.length ? value : !question.absentAt || question.absentAt(slot))
              : ask(step, step.role && cleaning.see(slot), cleaning.cursorOf(visit), rule);
          if (!passes) skipTo = endOf(step, rule);
          break;
        }
        case 'block': {
          const { condition, rules, otherwise } = step;
          if (!isOn || condition.async) break;
          const holds = ask(condition, undefined, cleaning.cursorOf(visit), rule);
          if (this.#rules(holds ? rules : otherwise, visit, way)) return true;
          break;
        }
        case 'check':
          if (isOn && !way.length && cursor.plain && question.onCheck(step, visit)) return true;
          break;
        case 'child':
          if (leadsOn && this.validator(step, visit, way)) return true;
          break;
        case 'each':
          if (leadsOn && this.#elements(step.element, visit, way)) return true;
          break;
        default:
          step.kind satisfies 'task' | 'unique' | 'clean';
      }
    }
    return false;
  }

  #elements(element: Rule, visit: Visit, way: Way): boolean {
    const list = visit.slot;
    const isAny = way[0] === ANY_KEY;
    if (isAny) list.read = 'whole';
    return (isAny ? elementKeys(list.value) : [way[0]!]).some((key) => {
      const slot = list.member(key);
      // Only an element that is there has rules.
      slot.read ??= 'kind';
      const found = findElement(list.value, key);
      if (!found) return false;
      this.#cleaning.settle(slot);
      const cursor = cursorUnder(visit.cursor, visit.rule, found.key, found.index);
      return this.#chain({ ...visit, rule: element, cursor, slot }, way.slice(1));
    });
  }
}
