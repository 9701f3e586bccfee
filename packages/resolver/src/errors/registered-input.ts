import { isObject } from '@polyvalid/core/internal';
import type { Field } from 'react-hook-form';

export type Input = Field['_f'];

/** A node of the resolver's `options.fields`, if it is an input and not a group of them. */
export function asInput(node: unknown): Input | undefined {
  return isObject(node) && typeof node.name === 'string' && node.ref ? (node as unknown as Input) : undefined;
}

/** The element to focus. For a radio or checkbox group, `ref` is only a stand-in. */
export function elementOf(input: Input): Input['ref'] {
  return input.refs?.find((element) => !element.disabled) ?? input.ref;
}
