import type { Callback } from '../model/context.js';
import { createRule, type AnyValidator, type Definition, type Source, type TaskStep } from '../model/rule.js';
import { definitionOf, FORMAT } from '../model/shared.js';
import { findingsOf, type StandardProps } from '../model/standard-schema.js';
import { mapAnswer } from '../model/tasks.js';

/** A Polyvalid validator that can check a `T`. */
export interface ValidatorFor<T, Context> {
  readonly '~accepts': (value: T, context: Context) => void;
  // A compile error is explained by the member of a union that shares most keys, which should be this one.
  readonly '~definition'?: unknown;
  readonly '~standard'?: unknown;
}

/** A validator of `T` or of any subtype: what a factory picks, and what a registry of variants holds. */
export interface VariantValidator<T, Context = unknown> {
  // A method, because only a method's parameters may be narrower than declared.
  '~accepts'(value: T, context: Context): void;
}

/** Another library's Standard Schema for a `T`. */
interface SchemaFor<T> {
  readonly '~standard':
    | StandardProps<T | null | undefined, unknown>
    | StandardProps<unknown, T | null | undefined>;
  readonly '~accepts'?: never;
}

/**
 * What can check a child value: a validator, a Standard Schema, or a factory that picks one.
 * A factory that returns nothing makes the value fail as `unknownVariant`.
 */
export type ChildValidator<T, Parent = unknown, Context = unknown> =
  | ValidatorFor<T, Context>
  | SchemaFor<T>
  | Callback<VariantValidator<T, Context> | SchemaFor<T> | null | undefined, T, Parent, Context>;

/** A `ChildValidator`. The first line of a compile error shows this type, and with it the sentence. */
export type Child<_Cause extends string, T, Parent, Context> = ChildValidator<T, Parent, Context>;

/** The cause of a compile error about a child. */
export type WrongType = 'the validator must be for this type:';

type Given = { '~definition'?: Definition; '~standard'?: StandardProps } | undefined;

function schemaDefinition(schema: StandardProps): Definition {
  const step: TaskStep = {
    kind: 'task',
    code: 'schema',
    messageKey: 'must',
    reach: 1,
    remember: true,
    call: (value) => mapAnswer(schema.validate(value), ({ issues }) => issues && findingsOf(issues)),
  };
  return {
    kind: 'rules',
    format: FORMAT,
    owner: {},
    rules: [createRule([], [step])],
    readsProperties: false,
  };
}

function childDefinition(child: Given): Definition {
  if (child?.['~definition']) return definitionOf(child as AnyValidator);
  if (child?.['~standard']) return schemaDefinition(child['~standard']);
  throw new TypeError('Expected a validator, a Standard Schema or a function that returns one.');
}

export function sourceOf(child: unknown): Source {
  // Some libraries' schemas are functions.
  if (typeof child !== 'function' || '~standard' in child) return childDefinition(child as Given);
  return {
    remember: true,
    call(value, parent, ctx) {
      const picked = (child as Callback<Given>)(value, parent, ctx);
      return picked == null ? undefined : childDefinition(picked);
    },
  };
}
