import { expect, test, vi } from 'vitest';
import { AbstractValidator, validator, type CustomContext, type Validator } from '../../src/index.js';

interface Order {
  customer: { id: string };
}

type Lookup = (id: string) => Promise<boolean>;

const customer = validator<Order['customer']>((v) => v.ruleFor((x) => x.id).matches(/^C\d+$/));
const cheap = validator<Order>((v) => v.ruleFor((x) => x.customer).setValidator(customer));

const byDependentRules = (exists: Lookup): Validator<Order> =>
  validator((v) =>
    v
      .ruleFor((x) => x.customer)
      .setValidator(customer)
      .dependentRules(() => v.ruleFor((x) => x.customer.id).mustAsync((id) => exists(id))),
  );

abstract class GatedValidator<T> extends AbstractValidator<T> {
  constructor(private readonly gate: Validator<T>) {
    super();
  }

  protected override preValidate(value: T | null | undefined, ctx: CustomContext): boolean {
    const { isValid, errors } = this.gate.validate(value);
    for (const { path, errorMessage } of errors) ctx.addFailure(path, errorMessage);
    return isValid;
  }
}

class OrderValidator extends GatedValidator<Order> {
  constructor(exists: Lookup) {
    super(cheap);
    this.ruleFor((x) => x.customer.id).mustAsync((id) => exists(id));
  }
}

const byBlock = (exists: Lookup): Validator<Order> =>
  validator((v) => {
    v.include(cheap);
    v.when(
      (x) => cheap.validate(x).isValid,
      () => v.ruleFor((x) => x.customer.id).mustAsync((id) => exists(id)),
    );
  });

test.each([
  ['dependentRules', byDependentRules],
  ['preValidate', (exists: Lookup) => new OrderValidator(exists)],
  ['a block', byBlock],
])('%s calls the lookup only once the cheap rules pass', async (_, make) => {
  const exists = vi.fn<Lookup>(async () => false);
  const messages = async (id: string): Promise<unknown> =>
    (await make(exists).validateAsync({ customer: { id } })).toDictionary();

  expect(await messages('bad')).toEqual({ 'customer.id': ['Id is in the wrong format.'] });
  expect(exists).not.toHaveBeenCalled();
  expect(await messages('C1')).toEqual({ 'customer.id': ['Id is not valid.'] });
  expect(exists).toHaveBeenCalledExactlyOnceWith('C1');
});
