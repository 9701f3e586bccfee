import { valibotResolver } from '@hookform/resolvers/valibot';
import * as v from 'valibot';
import { EMAIL, PHONE, ZIP } from '../workloads.js';
import { NO_MESSAGES, type Contender, type Library } from './contender.js';

const text = (min: number, max: number): v.GenericSchema<string> =>
  v.pipe(v.string(), v.minLength(min), v.maxLength(max));
const range = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const matching = (pattern: RegExp): v.GenericSchema<string> => v.pipe(v.string(), v.regex(pattern));

const signup = v.pipe(
  v.object({
    username: text(3, 20),
    email: matching(EMAIL),
    password: v.pipe(v.string(), v.minLength(8)),
    confirm: v.string(),
    age: range(18, 120),
    address: v.object({ street: text(1, 80), city: text(1, 80), zip: matching(ZIP) }),
    phones: v.array(matching(PHONE)),
    terms: v.literal(true),
  }),
  v.forward(
    v.check((x) => x.confirm === x.password),
    ['confirm'],
  ),
);

const step = v.variant('kind', [
  v.object({ kind: v.literal('person'), firstName: text(1, 50), lastName: text(1, 50), age: range(18, 120) }),
  v.object({ kind: v.literal('vehicle'), model: text(1, 50), year: range(1950, 2030) }),
  v.object({ kind: v.literal('sms'), region: text(1, 50), numbers: v.array(matching(PHONE)) }),
  v.object({ kind: v.literal('email'), to: matching(EMAIL), subject: text(1, 50) }),
]);

const wizard = v.object({ title: text(1, 80), steps: v.array(step) });

function contender(schema: v.GenericSchema<object>): Contender {
  return {
    messages: (value) => v.safeParse(schema, value).issues?.map((issue) => issue.message) ?? NO_MESSAGES,
    resolver: valibotResolver(schema, undefined, { mode: 'sync' }),
  };
}

export const valibot: Library = { signup: contender(signup), wizard: contender(wizard) };
