import type { Check, Params } from '../model/check.js';
import type { FromParent } from '../model/context.js';
import { isPromise } from '../model/tasks.js';
import type { ChainMethods } from './builder-types.js';
import type { Chain } from './chain.js';

/** Up to three arguments. */
type Arguments = [a?: unknown, b?: unknown, c?: unknown];

/** A check of your own. */
export interface CheckDefinition<V, Args extends Arguments> {
  /** The failure's `errorCode`, and the key under which a catalogue translates the message. */
  code: string;
  /** The English template. It may use `{PropertyName}`, `{PropertyValue}` and the names in `params`. */
  message: string;
  /** Whether the value is right. Null and undefined pass without a call. */
  test: (value: V, ...args: Args) => boolean;
  /** Names the arguments, for placeholders, `failure.params` and `describe()`. */
  params?: (...args: NoInfer<Args>) => Params;
}

/** Takes a check's arguments, each outright or from the parent, and gives the fragment for `.use(…)`. */
export type CheckFactory<V, Args extends Arguments> = <T, Value extends V | null | undefined, Context>(
  ...args: { [I in keyof Args]: Args[I] | FromParent<Args[I], T, Context> }
) => (rule: ChainMethods<T, Value, Context>) => void;

/**
 * Defines a reusable check with its own code, parameters and translatable message.
 *
 * @example
 * const multipleOf = defineCheck({
 *   code: 'multipleOf',
 *   message: '{PropertyName} must be a multiple of {Step}.',
 *   test: (value: number, step: number) => value % step === 0,
 *   params: (Step) => ({ Step }),
 * });
 * v.ruleFor((x) => x.quantity).use(multipleOf((x) => x.packSize));
 */
export function defineCheck<V, Args extends Arguments>(
  definition: CheckDefinition<V, Args>,
): CheckFactory<V, Args> {
  const { code, message, test, params } = definition;
  return (...given) =>
    (rule) => {
      const taken = (args: unknown[]): Args => args.slice(0, given.length) as Args;
      const check: Check = {
        message,
        test(value, ...args) {
          const passed = test(value as V, ...taken(args));
          if (isPromise(passed)) throw new TypeError(`The test of ${code} cannot be async. Use mustAsync.`);
          return !!(passed as unknown);
        },
        params: (_, ...args) => ({ ...params?.(...taken(args)) }),
      };
      (rule as unknown as Chain).addCheck(code, check, given);
    };
}
