import { isObject } from '@polyvalid/core/internal';
import type { Field } from 'react-hook-form';

export type Input = Field['_f'];

/**
 * A node in a tree of registered fields, if it is an input and not a group of them. A form keeps each input under
 * `_f`, and shows it to a resolver without that wrapping.
 */
export function asInput(node: unknown): Input | undefined {
  const input = isObject(node) && (node._f ?? node);
  return isObject(input) && typeof input.name === 'string' && input.ref
    ? (input as unknown as Input)
    : undefined;
}

/** The element to focus. For a radio or checkbox group and for a scope's field, `ref` is only a stand-in. */
export function elementOf(input: Input): Input['ref'] {
  const ref = input.ref as Input['ref'] & { nativeInput?: Input['ref'] };
  return input.refs?.find((element) => !element.disabled) ?? ref.nativeInput ?? ref;
}
