// The same rules as plain `if`s with fixed messages and no paths: a floor, not a peer.
import { EMAIL, PHONE, ZIP, type Signup, type Wizard } from '../workloads.js';
import type { Library } from './contender.js';

const isText = (value: unknown, min: number, max: number): boolean =>
  typeof value === 'string' && value.length >= min && value.length <= max;
const isWithin = (value: unknown, min: number, max: number): boolean =>
  typeof value === 'number' && value >= min && value <= max;

function signup(x: Signup): string[] {
  const messages: string[] = [];
  if (!isText(x.username, 3, 20)) messages.push('Bad username');
  if (!EMAIL.test(x.email)) messages.push('Bad email');
  if (!isText(x.password, 8, Infinity)) messages.push('Bad password');
  if (x.confirm !== x.password) messages.push('Bad confirmation');
  if (!isWithin(x.age, 18, 120)) messages.push('Bad age');
  if (!isText(x.address.street, 1, 80)) messages.push('Bad street');
  if (!isText(x.address.city, 1, 80)) messages.push('Bad city');
  if (!ZIP.test(x.address.zip)) messages.push('Bad zip');
  for (const phone of x.phones) if (!PHONE.test(phone)) messages.push('Bad phone');
  if (!x.terms) messages.push('Bad terms');
  return messages;
}

function wizard({ title, steps }: Wizard): string[] {
  const messages: string[] = [];
  if (!isText(title, 1, 80)) messages.push('Bad title');
  for (const x of steps) {
    if (x.kind === 'person') {
      if (!isText(x.firstName, 1, 50)) messages.push('Bad first name');
      if (!isText(x.lastName, 1, 50)) messages.push('Bad last name');
      if (!isWithin(x.age, 18, 120)) messages.push('Bad age');
    } else if (x.kind === 'vehicle') {
      if (!isText(x.model, 1, 50)) messages.push('Bad model');
      if (!isWithin(x.year, 1950, 2030)) messages.push('Bad year');
    } else if (x.kind === 'sms') {
      if (!isText(x.region, 1, 50)) messages.push('Bad region');
      for (const number of x.numbers) if (!PHONE.test(number)) messages.push('Bad number');
    } else {
      if (!EMAIL.test(x.to)) messages.push('Bad address');
      if (!isText(x.subject, 1, 50)) messages.push('Bad subject');
    }
  }
  return messages;
}

export const straightLine: Library = { signup: { messages: signup }, wizard: { messages: wizard } };
