// Every library validates these values with the same rules, and must report exactly `failures` bad fields.
//
// signup   username 3..20 chars · email matches EMAIL · password >= 8 chars · confirm equals password
//          · age 18..120 · street, city 1..80 chars · zip matches ZIP · phones[] match PHONE · terms is true
// wizard   title 1..80 chars · steps[], told apart by `kind`:
//          person   firstName, lastName 1..50 chars · age 18..120
//          vehicle  model 1..50 chars · year 1950..2030
//          sms      region 1..50 chars · numbers[] match PHONE
//          email    to matches EMAIL · subject 1..50 chars
export const EMAIL = /^[^@\s]+@[^@\s]+$/;
export const ZIP = /^\d{5}$/;
export const PHONE = /^\+?\d{7,15}$/;

export interface Signup {
  username: string;
  email: string;
  password: string;
  confirm: string;
  age: number;
  address: { street: string; city: string; zip: string };
  phones: string[];
  terms: boolean;
}

export type Step =
  | { kind: 'person'; firstName: string; lastName: string; age: number }
  | { kind: 'vehicle'; model: string; year: number }
  | { kind: 'sms'; region: string; numbers: string[] }
  | { kind: 'email'; to: string; subject: string };

export interface Wizard {
  title: string;
  steps: Step[];
}

export interface Workload {
  name: string;
  form: 'signup' | 'wizard';
  failures: number;
  inputs: object[];
  /** What cleaning has to make of each input. */
  outputs?: object[];
}

function signup(valid: boolean, seed: number): Signup {
  return {
    username: valid ? `user${seed}` : 'u',
    email: valid ? `user${seed}@example.com` : 'nobody',
    password: `correct horse ${seed}`,
    confirm: `correct horse ${seed}`,
    age: valid ? 18 + (seed % 60) : 7,
    address: { street: `${seed} High Street`, city: 'Leeds', zip: valid ? '12345' : '12' },
    phones: ['+441130000000', valid ? '5550100123' : 'none'],
    terms: true,
  };
}

export function step(index: number, valid: boolean): Step {
  switch (index % 4) {
    case 0:
      return { kind: 'person', firstName: valid ? `Ann${index}` : '', lastName: 'Lee', age: 30 };
    case 1:
      return { kind: 'vehicle', model: `Model ${index}`, year: valid ? 2020 : 1800 };
    case 2:
      return { kind: 'sms', region: 'EU', numbers: ['+441130000000', valid ? '5550100123' : 'none'] };
    default:
      return { kind: 'email', to: valid ? `to${index}@example.com` : 'nobody', subject: 'Hello' };
  }
}

function wizard(length: number, valid: boolean, seed: number): Wizard {
  const steps = Array.from({ length }, (_, i) => step(i + seed, valid || i % 3 !== 0));
  return { title: `Wizard ${seed}`, steps };
}

/** Eight inputs a workload: they are rotated, so that no result can be cached or hoisted. */
const inputs = (make: (seed: number) => object): object[] =>
  Array.from({ length: 8 }, (_, seed) => make(seed));

export const workloads = [true, false].flatMap((valid): Workload[] => {
  const state = valid ? 'valid' : 'invalid';
  return [
    {
      name: `signup ${state}`,
      form: 'signup',
      failures: valid ? 0 : 5,
      inputs: inputs((s) => signup(valid, s)),
    },
    ...[12, 1000].map((length): Workload => ({
      name: `wizard-${length} ${state}`,
      form: 'wizard',
      failures: valid ? 0 : Math.ceil(length / 3),
      inputs: inputs((s) => wizard(length, valid, s)),
    })),
  ];
});

/** The field names that a form with all of `value` on screen has registered. */
export function fieldNames(value: unknown, prefix = ''): string[] {
  if (typeof value !== 'object' || value === null) return [prefix];
  return Object.entries(value).flatMap(([key, child]) =>
    fieldNames(child, prefix ? `${prefix}.${key}` : key),
  );
}
