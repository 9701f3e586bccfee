import * as v from 'valibot';
import { EMAIL, PHONE, ZIP } from '../workloads.js';
import { NO_MESSAGES, type Contender, type Library } from './contender.js';

const name = (min: number, max: number): v.GenericSchema =>
  v.pipe(v.string(), v.trim(), v.minLength(min), v.maxLength(max));
const numberFromText = (min: number, max: number): v.GenericSchema =>
  v.pipe(v.string(), v.toNumber(), v.minValue(min), v.maxValue(max));
const emailAddress = v.pipe(v.string(), v.trim(), v.regex(EMAIL));
const phones = v.array(v.pipe(v.string(), v.regex(PHONE)));

const signup = v.pipe(
  v.object({
    username: name(3, 20),
    email: emailAddress,
    password: v.pipe(v.string(), v.minLength(8)),
    confirm: v.string(),
    age: numberFromText(18, 120),
    address: v.object({ street: name(1, 80), city: name(1, 80), zip: v.pipe(v.string(), v.regex(ZIP)) }),
    phones,
    terms: v.literal(true),
  }),
  v.forward(
    v.check((x) => x.confirm === x.password),
    ['confirm'],
  ),
);

const step = v.variant('kind', [
  v.object({
    kind: v.literal('person'),
    firstName: name(1, 50),
    lastName: name(1, 50),
    age: numberFromText(18, 120),
  }),
  v.object({ kind: v.literal('vehicle'), model: name(1, 50), year: numberFromText(1950, 2030) }),
  v.object({ kind: v.literal('sms'), region: name(1, 50), numbers: phones }),
  v.object({ kind: v.literal('email'), to: emailAddress, subject: name(1, 50) }),
]);

function cleaning(schema: v.GenericSchema): Contender {
  return {
    messages: (value) => v.safeParse(schema, value).issues?.map(({ message }) => message) ?? NO_MESSAGES,
    output: (value) => v.parse(schema, value),
  };
}

export const valibotCleaning: Library = {
  signup: cleaning(signup),
  wizard: cleaning(v.object({ title: name(1, 80), steps: v.array(step) })),
};
