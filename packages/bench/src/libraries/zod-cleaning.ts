import { z } from 'zod';
import { EMAIL, PHONE, ZIP } from '../workloads.js';
import { NO_MESSAGES, type Contender, type Library } from './contender.js';

const trimmed = z.string().trim();
const name = (max: number): z.ZodString => trimmed.min(1).max(max);
const numberFromText = (min: number, max: number): z.ZodType => z.coerce.number().min(min).max(max);
const phones = z.array(z.string().regex(PHONE));

const signup = z
  .object({
    username: trimmed.min(3).max(20),
    email: trimmed.regex(EMAIL),
    password: z.string().min(8),
    confirm: z.string(),
    age: numberFromText(18, 120),
    address: z.object({ street: name(80), city: name(80), zip: z.string().regex(ZIP) }),
    phones,
    terms: z.literal(true),
  })
  .refine((x) => x.confirm === x.password, { path: ['confirm'] });

const step = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('person'),
    firstName: name(50),
    lastName: name(50),
    age: numberFromText(18, 120),
  }),
  z.object({ kind: z.literal('vehicle'), model: name(50), year: numberFromText(1950, 2030) }),
  z.object({ kind: z.literal('sms'), region: name(50), numbers: phones }),
  z.object({ kind: z.literal('email'), to: trimmed.regex(EMAIL), subject: name(50) }),
]);

function cleaning(schema: z.ZodType): Contender {
  return {
    messages: (value) => schema.safeParse(value).error?.issues.map(({ message }) => message) ?? NO_MESSAGES,
    output: (value) => schema.parse(value),
  };
}

export const zodCleaning: Library = {
  signup: cleaning(signup),
  wizard: cleaning(z.object({ title: name(80), steps: z.array(step) })),
};
