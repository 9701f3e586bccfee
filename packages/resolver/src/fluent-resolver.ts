import type { Validator } from '@polyvalid/core';
import { isPromise, ValidationResult } from '@polyvalid/core/internal';
import type { FieldValues, Resolver } from 'react-hook-form';
import { FormSession } from './checking/form-session.js';
import type { FluentResolverOptions } from './checking/question.js';
import { toResult } from './errors/to-result.js';

/**
 * A form keeps one values object until it is reset, so that object tells forms apart. The resolver cannot:
 * it may be made anew on each render, or be shared.
 */
const sessions = new WeakMap<object, FormSession>();

/**
 * A react-hook-form resolver that puts each failure on its field. Async checks are debounced, aborted when
 * superseded, and not repeated while what they read is unchanged.
 *
 * @example const form = useForm({ resolver: fluentResolver(wizardValidator) });
 */
export function fluentResolver<T extends FieldValues, Context = unknown>(
  validator: Validator<T, Context>,
  options: FluentResolverOptions<NoInfer<T>, Context> = {},
): Resolver<T, Context, T> {
  const resolver: Resolver = async (values, context, call) => {
    let session = sessions.get(values);
    if (!session) sessions.set(values, (session = new FormSession()));
    const decision = session.decide({ validator, options, context, values: () => values }, call);
    const verdict = isPromise(decision) ? await decision : decision;
    const { errors } = new ValidationResult(verdict.failures);
    return toResult(errors, verdict.values, verdict.pending.length > 0, call);
  };
  return resolver as unknown as Resolver<T, Context, T>;
}
