import { shapeParts } from '../passes/shape.js';
import { FORMAT } from '../model/shared.js';
import { createRule } from '../model/rule.js';
import type { StandardProps } from '../model/standard-schema.js';
import { validator } from './abstract-validator.js';
import type { RuleBuilder } from './builder-types.js';
import { Validator } from './validator.js';

/**
 * Takes its types and its shape from a Standard Schema, such as zod's, and adds rules. The schema runs first, and its
 * issues are failures with the code `schema`. The rules run on its output, once the shape holds.
 *
 * @example
 * const signup = shaped(z.object({ email: z.string(), age: z.coerce.number() }), (v) => {
 *   v.ruleFor((x) => x.email).trim().emailAddress('public');
 *   v.ruleFor((x) => x.age).greaterThanOrEqualTo(18);
 * });
 */
export function shaped<Input, Output, Context = unknown>(
  schema: { readonly '~standard': StandardProps<Input, Output> },
  define: (v: RuleBuilder<NoInfer<Output>, Context>) => unknown = () => {},
): Validator<Input, Context, Output> {
  const standard = (schema as Partial<typeof schema> | undefined)?.['~standard'];
  if (!standard) throw new TypeError('shaped() takes a Standard Schema first.');

  const inner = validator(define);
  const rules = [createRule([], [{ kind: 'child', source: inner['~definition'] }])];
  return new Validator({
    kind: 'rules',
    format: FORMAT,
    rules,
    readsProperties: false,
    ...shapeParts(standard, inner),
  });
}
