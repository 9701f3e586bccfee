import { validator, type RuleChain, type ValidationResult } from '../src/index.js';

/** Each error as `propertyName:errorCode`. */
export function found(result: ValidationResult): string[] {
  return result.errors.map((error) => `${error.propertyName}:${error.errorCode}`);
}

/** Runs one chain on `{ value, ...siblings }`. */
export function runChain(
  chain: (rule: RuleChain<object, never>) => unknown,
  value: unknown,
  siblings: object = {},
): ValidationResult {
  return validator<object>((v) => chain(v.ruleFor('value' as string) as never)).validate({
    ...siblings,
    value,
  });
}

/** The error codes of one chain, joined. `''` is a pass. */
export function codes(...args: Parameters<typeof runChain>): string {
  return runChain(...args)
    .errors.map((error) => error.errorCode)
    .join();
}
