import { Validator } from '../builder/validator.js';
import { revision } from '../model/revision.js';
import type { Definition } from '../model/rule.js';
import { canGenerate } from './function-writer.js';
import { withShortcuts } from './with-shortcuts.js';

/** A definition whose every member is read from a copy that is made anew after any change to the original. */
function keptCurrent(original: Definition): Definition {
  let copy: Definition;
  let copiedAt: number | undefined;
  const current = (): Definition => {
    if (copiedAt !== revision) {
      copy = withShortcuts(original);
      copiedAt = revision;
    }
    return copy;
  };
  const members =
    original.kind === 'rules'
      ? ['rules', 'readsProperties', 'rulesFor']
      : ['base', 'tags', 'classes', 'guards', 'otherwise'];
  const live = (
    original.kind === 'rules'
      ? { kind: 'rules', owner: original.owner, shape: original.shape }
      : { kind: 'variants' }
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
  return canGenerate() ? new Validator(keptCurrent(validator['~definition'])) : validator;
}
