import type { Check } from '../model/check.js';
import { isEqual } from '../values/compare.js';
import { isObject } from '../values/read.js';
import { brokenFault } from '../values/value-object.js';

/** The names of an enum's members, without the reverse entries that TypeScript adds to a numeric enum. */
function memberNames(members: Record<string, unknown>): string[] {
  return Object.keys(members).filter((name) => `${+name}` !== name);
}

const choice = {
  test: (value: unknown, choices: unknown) =>
    brokenFault(value) ?? (Array.isArray(choices) && choices.some((one) => isEqual(value, one) === true)),
  params: (_: unknown, Values: unknown) => ({ Values }),
};

export const choiceChecks = {
  oneOf: {
    ...choice,
    prepare: (choices) => (Array.isArray(choices) || typeof choices === 'function') && [choices],
  },
  isInEnum: {
    ...choice,
    prepare: (members) => isObject(members) && [memberNames(members).map((name) => members[name])],
  },
  isEnumName: {
    ...choice,
    test: (value, names: string[], caseSensitive) =>
      typeof value === 'string'
        ? names.some((name) => (caseSensitive ? name === value : name.toLowerCase() === value.toLowerCase()))
        : 'invalidType',
    prepare: (members, caseSensitive = true) => isObject(members) && [memberNames(members), caseSensitive],
  },
} satisfies Record<string, Check>;
