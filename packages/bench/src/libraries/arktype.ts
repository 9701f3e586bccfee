import { arktypeResolver } from '@hookform/resolvers/arktype';
import { type, type Type } from 'arktype';
import { EMAIL, PHONE, ZIP } from '../workloads.js';
import { NO_MESSAGES, type Contender, type Library } from './contender.js';

const signup = type({
  username: '3 <= string <= 20',
  email: EMAIL,
  password: 'string >= 8',
  confirm: 'string',
  age: '18 <= number <= 120',
  address: { street: '1 <= string <= 80', city: '1 <= string <= 80', zip: ZIP },
  phones: type(PHONE).array(),
  terms: 'true',
}).narrow(
  (x, ctx) => x.confirm === x.password || ctx.reject({ path: ['confirm'], expected: 'the password' }),
);

const text = '1 <= string <= 50';

const step = type.or(
  { kind: '"person"', firstName: text, lastName: text, age: '18 <= number <= 120' },
  { kind: '"vehicle"', model: text, year: '1950 <= number <= 2030' },
  { kind: '"sms"', region: text, numbers: type(PHONE).array() },
  { kind: '"email"', to: EMAIL, subject: text },
);

const wizard = type({ title: '1 <= string <= 80', steps: step.array() });

function contender(schema: Type<object>): Contender {
  return {
    messages(value) {
      const result = schema(value);
      return result instanceof type.errors ? result.issues.map((error) => error.message) : NO_MESSAGES;
    },
    resolver: arktypeResolver(schema),
  };
}

export const arktype: Library = { signup: contender(signup), wizard: contender(wizard) };
