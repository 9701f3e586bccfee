import { expect, test } from 'vitest';
import { serverValidator } from '../../server/server-validator.ts';
import { TEXTS } from './text.ts';

// Cleaning steps are listed under every rule set, and a schema has messages of its own.
const rules = serverValidator
  .describe()
  .filter(({ ruleSets, errorCode }) => !ruleSets.includes('*') && errorCode !== 'schema');

test.each([TEXTS.de, TEXTS.es])(
  '$language has a message for every rule and a name for every field',
  ({ locale }) => {
    const codes = rules.map(({ errorCode }) => errorCode);
    const keys = rules.map(({ propertyName }) => propertyName.split('.').at(-1));
    expect(codes).toContain('stolenVehicle');
    expect(Object.keys(locale.messages ?? {})).toEqual(expect.arrayContaining(codes));
    expect(Object.keys(locale.fields ?? {})).toEqual(expect.arrayContaining(keys));
  },
);
