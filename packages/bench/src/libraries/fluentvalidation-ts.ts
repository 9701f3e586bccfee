import { fluentValidationResolver } from '@hookform/resolvers/fluentvalidation-ts';
import { Validator } from 'fluentvalidation-ts';
import { EMAIL, PHONE, ZIP, type Signup, type Step, type Wizard } from '../workloads.js';
import type { Contender, Library } from './contender.js';

type Kind<K> = Extract<Step, { kind: K }>;

class AddressValidator extends Validator<Signup['address']> {
  constructor() {
    super();
    this.ruleFor('street').length(1, 80);
    this.ruleFor('city').length(1, 80);
    this.ruleFor('zip').matches(ZIP);
  }
}

class SignupValidator extends Validator<Signup> {
  constructor() {
    super();
    const address = new AddressValidator();
    this.ruleFor('username').length(3, 20);
    this.ruleFor('email').matches(EMAIL);
    this.ruleFor('password').minLength(8);
    this.ruleFor('confirm').must((confirm, x) => confirm === x.password);
    this.ruleFor('age').inclusiveBetween(18, 120);
    this.ruleFor('address').setValidator(() => address);
    this.ruleForEach('phones').matches(PHONE);
    this.ruleFor('terms').equal(true);
  }
}

class PersonValidator extends Validator<Kind<'person'>> {
  constructor() {
    super();
    this.ruleFor('firstName').length(1, 50);
    this.ruleFor('lastName').length(1, 50);
    this.ruleFor('age').inclusiveBetween(18, 120);
  }
}

class VehicleValidator extends Validator<Kind<'vehicle'>> {
  constructor() {
    super();
    this.ruleFor('model').length(1, 50);
    this.ruleFor('year').inclusiveBetween(1950, 2030);
  }
}

class SmsValidator extends Validator<Kind<'sms'>> {
  constructor() {
    super();
    this.ruleFor('region').length(1, 50);
    this.ruleForEach('numbers').matches(PHONE);
  }
}

class EmailValidator extends Validator<Kind<'email'>> {
  constructor() {
    super();
    this.ruleFor('to').matches(EMAIL);
    this.ruleFor('subject').length(1, 50);
  }
}

class WizardValidator extends Validator<Wizard> {
  constructor() {
    super();
    // The library has no dispatch by kind, so this is the quickest that a user could write.
    const byKind = {
      person: new PersonValidator(),
      vehicle: new VehicleValidator(),
      sms: new SmsValidator(),
      email: new EmailValidator(),
    };
    const anyStep = { validate: (step: Step) => byKind[step.kind].validate(step as never) };
    this.ruleFor('title').length(1, 80);
    this.ruleForEach('steps').setValidator(() => anyStep as never);
  }
}

function collect(errors: unknown, messages: string[]): string[] {
  if (typeof errors === 'string') messages.push(errors);
  else if (errors) for (const inner of Object.values(errors)) collect(inner, messages);
  return messages;
}

function contender<T extends object>(rules: Validator<T>): Contender {
  return {
    messages: (value: T) => collect(rules.validate(value), []),
    resolver: fluentValidationResolver(rules),
  };
}

export const fluentValidationTs: Library = {
  signup: contender(new SignupValidator()),
  wizard: contender(new WizardValidator()),
};
