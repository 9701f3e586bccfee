import { polymorphic, validator, type Validator } from '@polyvalid/core';
import { EMAIL, PHONE, ZIP, type Signup, type Step, type Wizard } from '../workloads.js';
import { NO_MESSAGES, type Contender, type Library } from './contender.js';

const signup = validator<Signup>((v) => {
  v.ruleFor('username').trim().length(3, 20);
  v.ruleFor('email').trim().matches(EMAIL);
  v.ruleFor('password').minimumLength(8);
  v.ruleFor('confirm').equal((x) => x.password);
  v.ruleFor('age').asNumber().inclusiveBetween(18, 120);
  v.ruleFor('address').childRules((address) => {
    address.ruleFor('street').trim().length(1, 80);
    address.ruleFor('city').trim().length(1, 80);
    address.ruleFor('zip').matches(ZIP);
  });
  v.ruleForEach('phones').matches(PHONE);
  v.ruleFor('terms').equal(true);
});

const step = polymorphic<Step>().on('kind', {
  person: validator((v) => {
    v.ruleFor('firstName').trim().length(1, 50);
    v.ruleFor('lastName').trim().length(1, 50);
    v.ruleFor('age').asNumber().inclusiveBetween(18, 120);
  }),
  vehicle: validator((v) => {
    v.ruleFor('model').trim().length(1, 50);
    v.ruleFor('year').asNumber().inclusiveBetween(1950, 2030);
  }),
  sms: validator((v) => {
    v.ruleFor('region').trim().length(1, 50);
    v.ruleForEach('numbers').matches(PHONE);
  }),
  email: validator((v) => {
    v.ruleFor('to').trim().matches(EMAIL);
    v.ruleFor('subject').trim().length(1, 50);
  }),
});

const wizard = validator<Wizard>((v) => {
  v.ruleFor('title').trim().length(1, 80);
  v.ruleForEach('steps').setValidator(step);
});

function cleaning<T extends object>(rules: Validator<T>): Contender {
  return {
    messages(value: T) {
      const { isValid, errors } = rules.validate(value);
      return isValid ? NO_MESSAGES : errors.map((error) => error.errorMessage);
    },
    output: (value: T) => rules.validate(value).value,
  };
}

export const polyvalidCleaning: Library = { signup: cleaning(signup), wizard: cleaning(wizard) };
