import { expect, test } from 'vitest';
import { AbstractValidator, validator, type CustomContext } from '../../src/index.js';
import { found } from '../failures.js';

interface Contact {
  email: string;
  phone: string;
  urgent?: boolean;
}

test('a whole-object rule takes a condition and then a message', () => {
  const rules = validator<Contact>((v) =>
    v
      .ruleFor((x) => x)
      .must((x) => !!x.email && !!x.phone)
      .when((x) => x.urgent)
      .withMessage('Urgent requests need both.'),
  );
  expect(rules.validate({ email: 'a', phone: '' }).isValid).toBe(true);
  expect(rules.validate({ email: 'a', phone: '', urgent: true }).toDictionary()).toEqual({
    '': ['Urgent requests need both.'],
  });
});

test('withName first in a chain names the field in every later message', () => {
  const rules = validator<Contact>((v) =>
    v
      .ruleFor((x) => x.phone)
      .withName('Mobile')
      .notEmpty()
      .minimumLength(7)
      .withMessage('{PropertyName} is cut short.'),
  );
  expect(rules.validate({ email: '', phone: '' }).toDictionary()).toEqual({
    phone: ['Mobile is required.', 'Mobile is cut short.'],
  });
});

test('a null root fails once, by default or with a message from preValidate', () => {
  class Plain extends AbstractValidator<Contact> {
    constructor() {
      super();
      this.ruleFor((x) => x.email).notEmpty();
    }
  }
  class Worded extends Plain {
    protected override preValidate(contact: Contact | null | undefined, ctx: CustomContext): boolean {
      if (!contact) ctx.addFailure('Send a contact.');
      return !!contact;
    }
  }
  expect(new Plain().validate(null).errors).toMatchObject([{ path: [], errorCode: 'notNull' }]);
  expect(new Worded().validate(undefined).toDictionary()).toEqual({ '': ['Send a contact.'] });
  expect(found(new Worded().validate({ email: '', phone: '' }))).toEqual(['email:notEmpty']);
});

test('custom reports on another field', () => {
  const rules = validator<Contact>((v) =>
    v
      .ruleFor((x) => x.urgent)
      .custom((urgent, ctx) => {
        if (urgent && !ctx.parent.phone) ctx.addFailure('phone', 'We need to call you.');
      }),
  );
  expect(rules.validate({ email: 'a', phone: '', urgent: true }).errors).toMatchObject([
    { propertyName: 'phone', errorMessage: 'We need to call you.', attemptedValue: '' },
  ]);
});

test('two fields are each required when the other is blank', () => {
  const rules = validator<Contact>((v) => {
    v.ruleFor((x) => x.email)
      .notEmpty()
      .unless((x) => x.phone);
    v.ruleFor((x) => x.phone)
      .notEmpty()
      .unless((x) => x.email);
  });
  expect(found(rules.validate({ email: '', phone: '' }))).toEqual(['email:notEmpty', 'phone:notEmpty']);
  expect(rules.validate({ email: '', phone: '1' }).isValid).toBe(true);
});
