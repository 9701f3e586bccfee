import type { ValidationFailure } from '@polyvalid/core';
import { isObject } from '@polyvalid/core/internal';
import type { FieldError, FieldErrors, FieldValues, ResolverOptions } from 'react-hook-form';
import { member, memberAt, put } from '../values/member.js';
import { ERROR_KEYS, fieldsNamedRoot, isError, OWN } from './error-slots.js';
import { asInput, elementOf, type Input } from './registered-input.js';

/** The part of a failure that a form shows. */
export type Problem = Pick<ValidationFailure, 'path' | 'errorCode' | 'errorMessage'>;

type Node = Record<string, unknown>;

/** A node that has children, or may get some, and also has an error to show. */
interface Holder {
  value: unknown;
  isInput: boolean;
  own: FieldError | undefined;
  /** The first error at or under an input. */
  first: FieldError | undefined;
}

/** The path of the field that shows a problem. `x => x.rows.length` is about the list. */
export function fieldPath({ path }: Problem, values: unknown): Problem['path'] {
  if (path[path.length - 1] !== 'length') return path;
  const holder = memberAt(values, path.slice(0, -1));
  return Array.isArray(holder) || typeof holder === 'string' ? path.slice(0, -1) : path;
}

/** Adds a problem to a field's error, or makes the error. Only with `all` does a later problem show. */
export function withProblem(
  known: FieldError | undefined,
  { errorCode, errorMessage }: Problem,
  all: boolean,
  ref?: FieldError['ref'],
): FieldError {
  const error = known ?? ({ type: errorCode, message: errorMessage, ref } as FieldError);
  if (all) {
    const before = member((error.types ??= {}), errorCode);
    put(error.types, errorCode, before === undefined ? errorMessage : [before, errorMessage].flat());
  }
  return error;
}

/** Gives a node its own error, once it is known which children it has. */
function attach(node: Node, { value, isInput, own, first }: Holder, isTop: boolean): void {
  const isList = Array.isArray(node);
  // An error written onto the node would pass for the errors of fields named `type` or `message`.
  const isField = (key: string): boolean =>
    key in node || (!isInput && isObject(value) && Object.hasOwn(value, key));
  if (own && !isList && !isTop && !ERROR_KEYS.some(isField)) return void Object.assign(node, own);
  if (own) node[isField('root') ? OWN : 'root'] = own;
  // A `Controller` reads its error from the node, and so does `useFieldArray` in older versions.
  const mirrored = isInput ? (own ?? first) : isList && own;
  if (mirrored) for (const key of ERROR_KEYS) if (!(key in node)) put(node, key, mirrored[key], false);
}

/** Puts problems where react-hook-form looks for them. Whatever the paths, none displaces another. */
export function toFieldErrors(
  problems: readonly Problem[],
  values: unknown,
  { fields, criteriaMode }: Pick<ResolverOptions<FieldValues>, 'fields' | 'criteriaMode'>,
): FieldErrors {
  const all = criteriaMode === 'all';
  const top: Node = {};
  const holders = new Map<Node, Holder>();
  const holderOf = (node: Node, value: unknown, isInput: boolean): Holder =>
    holders.get(node) ?? holders.set(node, { value, isInput, own: undefined, first: undefined }).get(node)!;

  for (const problem of problems) {
    const path = fieldPath(problem, values);
    let node = top;
    let value = values;
    let field: unknown = fields;
    let input: Input | undefined;
    let ref: FieldError['ref'];
    for (let i = 0; i < path.length; i++) {
      const key = path[i]!;
      value = member(value, key);
      field = member(field, key);
      input = asInput(field);
      if (input) ref = elementOf(input);
      // The error of a plain value is its node, unless something turns out to lie under it.
      const isLeaf = i === path.length - 1 && !isObject(value);
      const known = member(node, key) as Node | undefined;
      let child = known;
      if (!known)
        child = isLeaf
          ? withProblem(undefined, problem, all, ref)
          : ((Array.isArray(value) ? [] : {}) as Node);
      else if (isError(known)) {
        if (isLeaf) withProblem(known, problem, all);
        else holderOf((child = {}), value, !!input).own = known;
      }
      if (child !== known) put(node, key, child);
      if (key === 'root') fieldsNamedRoot.add(child!);
      node = child!;
      if (input && !isLeaf) holderOf(node, value, true).first ??= withProblem(undefined, problem, all, ref);
    }
    if (isError(node)) continue;
    const holder = holderOf(node, value, !!input);
    holder.own = withProblem(holder.own, problem, all, ref);
  }
  holders.forEach((holder, node) => attach(node, holder, node === top));
  return top as FieldErrors;
}
