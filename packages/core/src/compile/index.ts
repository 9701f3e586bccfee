import { Validator } from '../builder/validator.js';
import { planOf } from '../passes/clean/plan.js';
import type { ResultWithValue } from '../model/result.js';
import { definitionOf, FORMAT, shared } from '../model/shared.js';
import type { Definition } from '../model/rule.js';
import { ValidationResult } from '../results/result.js';
import { settings } from '../runtime/settings.js';
import type { ValidateOptions } from '../runtime/root-cursor.js';
import { canGenerate, type Predicate } from './function-writer.js';
import { Predicates } from './predicates.js';
import { withShortcuts } from './with-shortcuts.js';

/** What has been generated for a definition. */
interface Generated {
  /** The revision that it holds for. */
  revision: number;
  /** A validator that skips the valid parts of a value. */
  validator: Validator<unknown>;
  /** For the whole value, if there is no callback to call and nothing to clean. */
  passes: Predicate | undefined;
}

function generate(original: Definition): Generated {
  const predicates = new Predicates();
  return {
    revision: shared.revision,
    validator: new Validator(withShortcuts(original, predicates)),
    passes: planOf(original).mayClean ? undefined : predicates.forSource(original),
  };
}

class CompiledValidator<T, Context, Output> extends Validator<T, Context, Output> {
  readonly #original: Definition;
  #generated: Generated | undefined;

  constructor(original: Definition) {
    super(keptCurrent(original, () => this.#current().validator['~definition']));
    this.#original = original;
  }

  #current(): Generated {
    if (this.#generated?.revision !== shared.revision) this.#generated = generate(this.#original);
    return this.#generated;
  }

  override validate(
    value: T | null | undefined,
    options?: ValidateOptions<Context>,
  ): ResultWithValue<Output> {
    const { passes, validator } = this.#current();
    // A valid value needs no run at all.
    const isValid = value != null && !options?.signal && passes?.(value, settings.maxDepth);
    return (
      isValid ? new ValidationResult([], value) : validator.validate(value, options)
    ) as ResultWithValue<Output>;
  }
}

/** A definition whose every member is read from the current copy of the original. */
function keptCurrent(original: Definition, current: () => Definition): Definition {
  const members =
    original.kind === 'rules'
      ? ['rules', 'readsProperties', 'rulesFor']
      : ['base', 'tags', 'classes', 'guards', 'otherwise'];
  const live = (
    original.kind === 'rules'
      ? { kind: 'rules', format: FORMAT, owner: original.owner, shape: original.shape }
      : { kind: 'variants', format: FORMAT }
  ) as Definition;
  for (const name of members as (keyof Definition)[]) {
    Object.defineProperty(live, name, { enumerable: true, get: () => current()[name] });
  }
  return live;
}

/**
 * A validator with the same results that skips valid parts of a value in generated code. Code is generated on first
 * use, and again after a variant or rule is added. Where `new Function` is forbidden, it is the validator itself.
 *
 * @example const resolver = fluentResolver(compile(wizardValidator));
 */
export function compile<T, Context, Output = T>(
  validator: Validator<T, Context, Output>,
): Validator<T, Context, Output> {
  return canGenerate() ? new CompiledValidator(definitionOf(validator)) : validator;
}
