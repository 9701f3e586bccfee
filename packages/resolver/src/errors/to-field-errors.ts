import type { ValidationFailure } from '@polyvalid/core';
import { isObject } from '@polyvalid/core/internal';
import type { FieldError, FieldErrors, FieldValues, ResolverOptions } from 'react-hook-form';
import { member, memberAt } from '../values/member.js';
import { ERROR_KEYS, fieldsNamedRoot, OWN } from './error-slots.js';
import { asInput, elementOf } from './registered-input.js';

/** The part of a failure that a form shows. */
export type Problem = Pick<ValidationFailure, 'path' | 'errorCode' | 'errorMessage'>;

type Node = Record<string, unknown>;

/** The problems at and under one path. */
interface Branch {
  own: Problem[] | undefined;
  first: Problem;
  children: Map<string, Branch> | undefined;
}

/** The path of the field that shows a problem. `x => x.rows.length` is about the list. */
export function fieldPath({ path }: Problem, values: unknown): Problem['path'] {
  if (path.at(-1) !== 'length') return path;
  const holder = memberAt(values, path.slice(0, -1));
  return Array.isArray(holder) || typeof holder === 'string' ? path.slice(0, -1) : path;
}

function toTree(problems: readonly Problem[], values: unknown): Branch {
  const top: Branch = { own: undefined, first: problems[0]!, children: undefined };
  for (const problem of problems) {
    let branch = top;
    for (const key of fieldPath(problem, values)) {
      const children = (branch.children ??= new Map<string, Branch>());
      let child = children.get(`${key}`);
      if (!child) children.set(`${key}`, (child = { own: undefined, first: problem, children: undefined }));
      branch = child;
    }
    (branch.own ??= []).push(problem);
  }
  return top;
}

/** Sets a member whatever its name: plain assignment to `__proto__` would change the prototype. */
function put(node: Node, key: string, value: unknown, enumerable = true): void {
  if (enumerable && key !== '__proto__') node[key] = value;
  else Object.defineProperty(node, key, { value, enumerable, writable: true, configurable: true });
}

export function toFieldError(
  problems: readonly Problem[],
  ref?: FieldError['ref'],
  all?: boolean,
): FieldError {
  const error = { type: problems[0]!.errorCode, message: problems[0]!.errorMessage, ref } as FieldError;
  if (all) {
    const types = (error.types = {});
    for (const { errorCode, errorMessage } of problems) {
      const before = member(types, errorCode);
      put(types, errorCode, before === undefined ? errorMessage : [before, errorMessage].flat());
    }
  }
  return error;
}

/** Puts problems where react-hook-form looks for them. Whatever the paths, none displaces another. */
export function toFieldErrors(
  problems: readonly Problem[],
  values: unknown,
  { fields, criteriaMode }: Pick<ResolverOptions<FieldValues>, 'fields' | 'criteriaMode'>,
): FieldErrors {
  const all = criteriaMode === 'all';

  function toNode(branch: Branch, value: unknown, field: unknown, outerRef?: FieldError['ref']): object {
    const input = asInput(field);
    const ref = input ? elementOf(input) : outerRef;
    const own = branch.own && toFieldError(branch.own, ref, all);
    const { children } = branch;
    const isTop = branch === top;
    if (!children && !isTop && !isObject(value)) return own!;

    const isList = Array.isArray(value) && !isTop;
    const node = (isList ? [] : {}) as Node;
    children?.forEach((child, key) => {
      const childNode = toNode(child, member(value, key), member(field, key), ref);
      if (key === 'root') fieldsNamedRoot.add(childNode);
      put(node, key, childNode);
    });

    // An error written onto the node would pass for the errors of fields named `type` or `message`.
    const isField = (key: string): boolean =>
      key in node || (!input && isObject(value) && Object.hasOwn(value, key));
    if (own && !isList && !isTop && !ERROR_KEYS.some(isField)) return Object.assign(node, own);
    if (own) node[isField('root') ? OWN : 'root'] = own;
    // A `Controller` reads its error from the node, and so does `useFieldArray` in older versions.
    const mirrored = input ? (own ?? toFieldError([branch.first], ref, all)) : isList && own;
    if (mirrored) for (const key of ERROR_KEYS) if (!(key in node)) put(node, key, mirrored[key], false);
    return node;
  }

  const top = toTree(problems, values);
  return toNode(top, values, fields) as FieldErrors;
}
