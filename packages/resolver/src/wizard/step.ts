import type { Key } from '@polyvalid/core/internal';
import type { FieldAddress } from '../store/rules-cache.js';
import { parseName } from '../values/member.js';

interface Named {
  readonly name: string;
}

/** A step as the app wrote it. */
export interface GivenStep {
  readonly id: string;
  readonly slug?: string | undefined;
  readonly fields?: readonly string[] | undefined;
  readonly scope?: Named | readonly Named[] | undefined;
}

/** A step as the wizard works with it. */
export interface Step {
  readonly id: string;
  readonly slug: string;
  readonly fields: readonly FieldAddress[];
  readonly given: GivenStep;
}

function namesOf({ id, fields, scope }: GivenStep): readonly string[] {
  if (fields) return fields;
  return [scope ?? []].flat().map((one) => {
    if (typeof one?.name === 'string') return one.name;
    throw new TypeError(
      `The scope of the step "${id}" must be a scope, such as form.scope.at(name), or a list of them.`,
    );
  });
}

export function readStep(given: GivenStep): Step {
  const fields = namesOf(given).map((name) => ({ name, path: parseName(name) }));
  return { id: given.id, slug: given.slug ?? given.id, fields, given };
}

export const pathsOf = (step: Step): (readonly Key[])[] => step.fields.map(({ path }) => path);

/** Equal for steps that own the same fields. */
export const fieldsKey = (step: Step): string => step.fields.map(({ name }) => name).join();
