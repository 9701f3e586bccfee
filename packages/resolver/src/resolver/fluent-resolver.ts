import type { Validator } from '@polyvalid/core';
import { isAdvice } from '@polyvalid/core/internal';
import type { FieldValues, Resolver } from 'react-hook-form';
import { findCheckboxes, type Checkboxes } from '../rhf/checkboxes.js';
import { resolverSettings } from './peek.js';
import { Scheduler } from './scheduler.js';
import type { FluentResolverOptions } from './request.js';
import { toResult } from './to-result.js';

/** What is kept of a form between calls. A call shows only the inputs that it names. */
interface KnownForm {
  scheduler: Scheduler;
  checkboxes: Checkboxes;
}

/**
 * A form keeps one values object until it is reset, so that object tells forms apart. The resolver cannot:
 * it may be made anew on each render, or be shared.
 */
const forms = new WeakMap<object, KnownForm>();

/**
 * A react-hook-form resolver that puts each failure on its field. Async checks are debounced, aborted when
 * superseded, and not repeated while what they read is unchanged.
 *
 * @example const form = useForm({ resolver: fluentResolver(wizardValidator) });
 */
export function fluentResolver<T extends FieldValues, Context = unknown, Output = T>(
  validator: Validator<T, Context, Output>,
  options: FluentResolverOptions<NoInfer<T>, Context> = {},
): Resolver<T, Context, Output> {
  const resolver: Resolver = async (live, context, call) => {
    let form = forms.get(live);
    if (!form) forms.set(live, (form = { scheduler: new Scheduler(), checkboxes: new Map() }));
    const checkboxes = findCheckboxes(call.fields, form.checkboxes);
    const request = { validator, options, context, values: () => live, checkboxes };
    const decision = form.scheduler.decide(request, call, 'afterPause');
    // Nothing cancels this scheduler, so a validation always comes.
    const validation = decision instanceof Promise ? (await decision)! : decision;
    return toResult(
      validation.failures.filter((failure) => !isAdvice(failure)),
      validation,
      call,
    );
  };
  resolverSettings.set(resolver, { validator, options });
  return resolver as unknown as Resolver<T, Context, Output>;
}
