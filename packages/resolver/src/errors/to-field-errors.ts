import type { ValidationFailure } from '@polyvalid/core';
import { isObject } from '@polyvalid/core/internal';
import type { FieldError, FieldErrors, FieldValues, ResolverOptions } from 'react-hook-form';
import { member, memberAt, put } from '../values/member.js';
import { ERROR_KEYS, fieldsNamedRoot, OWN } from './error-slots.js';
import { asInput, elementOf, type Input } from '../rhf/registered-input.js';

/** The part of a failure that a form shows. */
export interface Problem extends Pick<ValidationFailure, 'path' | 'errorCode' | 'errorMessage'> {
  /** Its error, if that is showing already and is to stay the same object. */
  shown?: FieldError;
}

/** What decides the shape of the errors. */
type Layout = Pick<ResolverOptions<FieldValues>, 'criteriaMode' | 'names'> & { fields: object };

type Node = Record<string, unknown>;

/** A node that has children, or may get some, and also has an error to show. */
interface Holder {
  path: Problem['path'];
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

/** Adds a problem to a field's `types`, for `criteriaMode: 'all'`. */
export function addType(error: FieldError, { errorCode, errorMessage }: Problem): void {
  const before = member((error.types ??= {}), errorCode);
  put(error.types, errorCode, before === undefined ? errorMessage : [before, errorMessage].flat());
}

/**
 * Older versions of `useFieldArray` read a list's error from the list's node, and not from its `root`. But where the
 * items are inputs, react-hook-form would take that node for the error of the edited item, and show all that is in it.
 */
function mirrorsRoot(list: unknown[], { names }: Layout, path: Holder['path']): boolean {
  return !list.length || isObject(list[0]) || (names?.length === 1 && names[0] === path.join('.'));
}

/** Lets a node be read as an error. The members are getters, so that clearing its `root` leaves no copy behind. */
function mirror(node: Node, source: () => FieldError | undefined): void {
  for (const key of ERROR_KEYS) {
    if (key in node) continue;
    const set = (value: unknown): void =>
      void Object.defineProperty(node, key, { value, enumerable: true, writable: true });
    Object.defineProperty(node, key, { get: () => source()?.[key], set, configurable: true });
  }
}

/** Gives a node its own error, once it is known which children it has. */
function attach(node: Node, { path, value, isInput, own, first }: Holder, layout: Layout): void {
  const isList = Array.isArray(node);
  // An error written onto the node would pass for the errors of fields named `type` or `message`.
  const isField = (key: string): boolean =>
    key in node || (!isInput && isObject(value) && Object.hasOwn(value, key));
  if (own && !isList && path.length && !ERROR_KEYS.some(isField)) {
    return void Object.assign(Object.setPrototypeOf(node, Object.getPrototypeOf(own)), own);
  }
  if (own) node[isField('root') ? OWN : 'root'] = own;
  // A `Controller` reads its error from the node.
  const mirrored = isInput ? (own ?? first) : isList && mirrorsRoot(value as unknown[], layout, path) && own;
  if (mirrored)
    mirror(node, mirrored === node.root ? () => node.root as FieldError | undefined : () => mirrored);
}

/**
 * Puts problems where react-hook-form looks for them. Whatever the paths, none displaces another.
 *
 * @param tag The prototype to give the errors, if they are to be told from others later.
 */
export function toFieldErrors(
  problems: readonly Problem[],
  values: unknown,
  layout: Layout,
  tag?: object,
): FieldErrors {
  const top: Node = {};
  const holders = new Map<Node, Holder>();

  function holderOf(node: Node, path: Holder['path'], value: unknown, isInput: boolean): Holder {
    if (!holders.has(node)) holders.set(node, { path, value, isInput, own: undefined, first: undefined });
    return holders.get(node)!;
  }

  /** Adds a problem to a field's error, or makes the error. */
  function withProblem(known: FieldError | undefined, problem: Problem, ref?: FieldError['ref']): FieldError {
    if (problem.shown) return problem.shown;
    let error = known ?? ({ type: problem.errorCode, message: problem.errorMessage, ref } as FieldError);
    if (tag && !known) error = Object.assign(Object.create(tag), error);
    if (layout.criteriaMode === 'all') addType(error, problem);
    return error;
  }

  for (const problem of problems) {
    const path = fieldPath(problem, values);
    let node = top;
    let value = values;
    let field: unknown = layout.fields;
    let input: Input | undefined;
    let ref: FieldError['ref'];
    let isLeaf = false;
    for (let i = 0; i < path.length; i++) {
      const key = path[i]!;
      value = member(value, key);
      field = member(field, key);
      input = asInput(field);
      if (input) ref = elementOf(input);
      // The error of a plain value is its node, unless something turns out to lie under it.
      isLeaf = i === path.length - 1 && !isObject(value);
      const known = member(node, key) as Node | undefined;
      let child = known;
      if (!known)
        child = isLeaf ? withProblem(undefined, problem, ref) : ((Array.isArray(value) ? [] : {}) as Node);
      else if (typeof known.type !== 'string') isLeaf = false;
      else if (isLeaf) withProblem(known as FieldError, problem);
      else holderOf((child = {}), path.slice(0, i + 1), value, !!input).own = known as FieldError;
      if (child !== known) put(node, key, child);
      if (key === 'root') fieldsNamedRoot.add(child!);
      node = child!;
      if (input && !isLeaf) {
        holderOf(node, path.slice(0, i + 1), value, true).first ??= withProblem(undefined, problem, ref);
      }
    }
    if (isLeaf) continue;
    const holder = holderOf(node, path, value, !!input);
    holder.own = withProblem(holder.own, problem, ref);
  }
  holders.forEach((holder, node) => attach(node, holder, layout));
  return top as FieldErrors;
}
