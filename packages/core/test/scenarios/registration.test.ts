import { expect, test } from 'vitest';
import { AbstractValidator, validator } from '../../src/index.js';
import { found } from '../failures.js';

interface Address {
  country: string;
  zip: string;
}

interface Registration {
  name: string;
  email: string;
  address: Address | null;
  phones: string[];
}

interface Blocklist {
  has(email: string, signal: AbortSignal): Promise<boolean>;
}

class RegistrationValidator extends AbstractValidator<Registration> {
  constructor(blocklist: Blocklist) {
    super();
    this.ruleFor((x) => x.name).notEmpty();
    this.ruleFor((x) => x.email)
      .cascade('stop')
      .emailAddress()
      .mustAsync(async (email, _, { signal }) => !(await blocklist.has(email, signal)));
    this.ruleFor((x) => x.address)
      .notNull()
      .setValidator(validator((v) => v.ruleFor((x) => x.country).length(2)));
    this.ruleForEach((x) => x.phones).matches(/^\+\d{7,15}$/);
    this.when(
      (x) => x.address?.country === 'TR',
      () => this.ruleFor((x) => x.address?.zip).matches(/^\d{5}$/),
    );
  }
}

const rules = new RegistrationValidator({ has: async (email) => email === 'spam@example.com' });
const good: Registration = {
  name: 'A',
  email: 'a@example.com',
  address: { country: 'GB', zip: 'LS1' },
  phones: [],
};

test.each<[Partial<Registration>, string[]]>([
  [{}, []],
  [
    { name: ' ', email: 'spam@example.com', phones: ['+441130000000', '1'] },
    ['name:notEmpty', 'email:mustAsync', 'phones[1]:matches'],
  ],
  [{ address: { country: 'TR', zip: 'LS1' } }, ['address.zip:matches']],
  [{ address: { country: 'TR', zip: '34000' } }, []],
  [{ address: { country: 'Turkey', zip: '' } }, ['address.country:length']],
  [{ address: null }, ['address:notNull']],
])('a registration with %j', async (changes, expected) => {
  expect(found(await rules.validateAsync({ ...good, ...changes }))).toEqual(expected);
});
