import { zodResolver } from '@hookform/resolvers/zod';
import { z } from 'zod';
import { EMAIL, PHONE, ZIP } from '../workloads.js';
import { NO_MESSAGES, type Contender, type Library } from './contender.js';

const text = (max: number): z.ZodString => z.string().min(1).max(max);
const phones = z.array(z.string().regex(PHONE));

const signup = z
  .object({
    username: z.string().min(3).max(20),
    email: z.string().regex(EMAIL),
    password: z.string().min(8),
    confirm: z.string(),
    age: z.number().min(18).max(120),
    address: z.object({ street: text(80), city: text(80), zip: z.string().regex(ZIP) }),
    phones,
    terms: z.literal(true),
  })
  .refine((x) => x.confirm === x.password, { path: ['confirm'] });

const step = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('person'),
    firstName: text(50),
    lastName: text(50),
    age: z.number().min(18).max(120),
  }),
  z.object({ kind: z.literal('vehicle'), model: text(50), year: z.number().min(1950).max(2030) }),
  z.object({ kind: z.literal('sms'), region: text(50), numbers: phones }),
  z.object({ kind: z.literal('email'), to: z.string().regex(EMAIL), subject: text(50) }),
]);

const wizard = z.object({ title: text(80), steps: z.array(step) });

export function zod(isCompiled: boolean): Library {
  function contender(given: z.ZodType<object, object>): Contender {
    const schema = isCompiled ? z.compile(given) : given;
    return {
      messages: (value) => schema.safeParse(value).error?.issues.map((issue) => issue.message) ?? NO_MESSAGES,
      // Its default, async mode would leave the generated code unused.
      resolver: zodResolver(schema, undefined, { mode: 'sync' }),
    };
  }
  return { signup: contender(signup), wizard: contender(wizard) };
}
