import { polymorphic, validator, type Validator } from '@polyvalid/core';
import { fluentResolver } from '@polyvalid/react-hook-form';
import { EMAIL, PHONE, ZIP, type Signup, type Step, type Wizard } from '../workloads.js';
import { NO_MESSAGES, type Contender, type Library } from './contender.js';

const signup = validator<Signup>((v) => {
  v.ruleFor((x) => x.username).length(3, 20);
  v.ruleFor((x) => x.email).matches(EMAIL);
  v.ruleFor((x) => x.password).minimumLength(8);
  v.ruleFor((x) => x.confirm).equal((x) => x.password);
  v.ruleFor((x) => x.age).inclusiveBetween(18, 120);
  v.ruleFor((x) => x.address).childRules((address) => {
    address.ruleFor((x) => x.street).length(1, 80);
    address.ruleFor((x) => x.city).length(1, 80);
    address.ruleFor((x) => x.zip).matches(ZIP);
  });
  v.ruleForEach((x) => x.phones).matches(PHONE);
  v.ruleFor((x) => x.terms).equal(true);
});

const step = polymorphic<Step>().on('kind', {
  person: validator((v) => {
    v.ruleFor((x) => x.firstName).length(1, 50);
    v.ruleFor((x) => x.lastName).length(1, 50);
    v.ruleFor((x) => x.age).inclusiveBetween(18, 120);
  }),
  vehicle: validator((v) => {
    v.ruleFor((x) => x.model).length(1, 50);
    v.ruleFor((x) => x.year).inclusiveBetween(1950, 2030);
  }),
  sms: validator((v) => {
    v.ruleFor((x) => x.region).length(1, 50);
    v.ruleForEach((x) => x.numbers).matches(PHONE);
  }),
  email: validator((v) => {
    v.ruleFor((x) => x.to).matches(EMAIL);
    v.ruleFor((x) => x.subject).length(1, 50);
  }),
});

export const wizard = validator<Wizard>((v) => {
  v.ruleFor((x) => x.title).length(1, 80);
  v.ruleForEach((x) => x.steps).setValidator(step);
});

function contender<T extends object>(rules: Validator<T>): Contender {
  return {
    messages(value: T) {
      const { isValid, errors } = rules.validate(value);
      return isValid ? NO_MESSAGES : errors.map((error) => error.errorMessage);
    },
    resolver: fluentResolver(rules),
  };
}

export function polyvalid(prepare: <T>(rules: Validator<T>) => Validator<T>): Library {
  return { signup: contender(prepare(signup)), wizard: contender(prepare(wizard)) };
}
