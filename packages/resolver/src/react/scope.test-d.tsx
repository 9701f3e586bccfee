import { shaped, validator } from '@polyvalid/core';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import {
  fluentResolver,
  useControlledField,
  useField,
  useFluentForm,
  useList,
  useVariant,
  useWizard,
  type Scope,
} from '../index.js';

type Account = { scheme: 'iban'; iban: string } | { scheme: 'aba'; routing: number };
type Card = { method: 'card'; holder: string; number: string };
type Payment = Card | { method: 'bank'; holder: string; account: Account };
type Delivery = { isExpress: true; by: Date } | { isExpress: false; note?: string };

interface Address {
  zip: string;
}

interface Tree {
  label: string;
  children: Tree[];
  parent?: Tree;
}

interface Order {
  age: number;
  plan: 'free' | 'paid';
  days: ('mon' | 'tue')[];
  home: Address;
  billing?: Address | null;
  payments: Payment[];
  refund?: Payment;
  delivery: Delivery;
  tree: Tree;
  prices: Record<string, number>;
}

declare function draw(elements: ReactNode): void;
declare const order: Scope<Order>;
declare function Text(props: { scope: Scope<string> }): ReactNode;
declare function OptionalText(props: { scope: Scope<string | null | undefined> }): ReactNode;
declare function AddressFields(props: { scope: Scope<Address> }): ReactNode;

test('a scope has the type of its path', () => {
  expectTypeOf(order.at('home.zip')).toEqualTypeOf<Scope<string>>();
  expectTypeOf(order.at('payments').at(0)).toEqualTypeOf<Scope<Payment>>();
  for (const i of [0, 1]) expectTypeOf(order.at(`payments.${i}.holder`)).toEqualTypeOf<Scope<string>>();
  for (const i of [0, 1]) expectTypeOf(order.at('payments').at(i)).toEqualTypeOf<Scope<Payment>>();
  for (const code of ['a'] as string[])
    expectTypeOf(order.at('prices').at(code)).toEqualTypeOf<Scope<number>>();
  // @ts-expect-error there is no such member
  order.at('home.zap');
  // @ts-expect-error an object has no rows
  order.at('home').at(0);
  // @ts-expect-error text has no members
  order.at('home.zip').at('length');
  // @ts-expect-error any text could be a wrong name
  order.at('home' as string);
  // @ts-expect-error not every variant has it
  order.at('payments.0.number');
});

test('a component takes the scopes of its type, from any form', () => {
  const other = {} as Scope<{ offices: (Address & { floor: number })[] }>;
  expectTypeOf(other.at('offices.0')).toExtend<Scope<Address>>();
  draw([
    <AddressFields key="a" scope={order.at('home')} />,
    <AddressFields key="b" scope={other.at('offices.0')} />,
    <Text key="c" scope={order.at('plan')} />,
    // @ts-expect-error a number is no text
    <Text key="d" scope={order.at('age')} />,
    // @ts-expect-error a tree is no address
    <AddressFields key="e" scope={order.at('tree')} />,
  ]);
});

test('a member of an optional object may be missing', () => {
  expectTypeOf(order.at('billing.zip')).toEqualTypeOf<Scope<string | undefined>>();
  draw([
    <OptionalText key="a" scope={order.at('billing.zip')} />,
    <OptionalText key="b" scope={order.at('home.zip')} />,
    // @ts-expect-error it may be missing
    <Text key="c" scope={order.at('billing.zip')} />,
  ]);
});

test('a recursive type has no end', function useTree() {
  expectTypeOf(order.at('tree.children.0.children.1.children.2.label')).toEqualTypeOf<Scope<string>>();
  expectTypeOf(order.at('tree.parent.parent')).toEqualTypeOf<Scope<Tree | undefined>>();
  expectTypeOf(useList(order.at('tree.children')).rows[0]!.scope).toEqualTypeOf<Scope<Tree>>();
});

test('a union in a union in a list narrows at each level', function useNested() {
  const list = useList(order.at('payments'));
  const payment = useVariant(list.rows[0]!.scope, 'method');
  const account = useVariant(payment.tag === 'bank' ? payment.scope.at('account') : undefined!, 'scheme');
  expectTypeOf(payment.tag).toEqualTypeOf<'card' | 'bank' | undefined>();
  expectTypeOf(payment.scope.at('holder')).toEqualTypeOf<Scope<string>>();
  if (payment.tag === 'card') {
    expectTypeOf(payment.scope).toEqualTypeOf<Scope<Card>>();
    // @ts-expect-error it is another variant's
    payment.scope.at('account');
  }
  if (account.tag === 'aba') expectTypeOf(account.scope.at('routing')).toEqualTypeOf<Scope<number>>();
  // @ts-expect-error it is another variant's
  if (account.tag === 'aba') account.scope.at('iban');
  // @ts-expect-error nothing switches without starts
  payment.switchTo('card');

  list.append({ method: 'bank', holder: '', account: { scheme: 'iban', iban: '' } });
  // @ts-expect-error a card has no account
  list.append({ method: 'card', holder: '', account: { scheme: 'iban', iban: '' } });
  expectTypeOf(useList(order.at('days')).rows[0]!.scope).toEqualTypeOf<Scope<'mon' | 'tue'>>();
});

test('starts are exhaustive', function useStarts() {
  const card = { holder: '', number: '' };
  const bank = { holder: '', account: { scheme: 'iban', iban: '' } } as const;
  const refund = useVariant(order.at('refund'), 'method', { card, bank });
  if (refund.tag === 'card') expectTypeOf(refund.scope.at('number')).toEqualTypeOf<Scope<string>>();
  expectTypeOf(refund.tags).toEqualTypeOf<('card' | 'bank')[]>();
  draw([<select key="a" {...refund.select} />, <input key="b" {...refund.radio('card')} />]);
  // @ts-expect-error there is no such variant
  refund.switchTo('cash');
  // @ts-expect-error a start is missing
  useVariant(order.at('refund'), 'method', { card });
  // @ts-expect-error a start is misspelt
  useVariant(order.at('refund'), 'method', { card, bank, bnak: bank });
  // @ts-expect-error a member is misspelt
  useVariant(order.at('refund'), 'method', { card: { holder: '', nubmer: '' }, bank });
  // @ts-expect-error a member is another variant's
  useVariant(order.at('refund'), 'method', { card: { holder: '', number: '', account: bank.account }, bank });
  // @ts-expect-error there is no such key
  useVariant(order.at('refund'), 'number');

  const noted = {} as Scope<{ kind: 'a'; note?: string } | { kind: '1'; note?: string }>;
  useVariant(noted, 'kind', { a: { note: undefined }, 1: { kind: '1', note: '' } });
  // @ts-expect-error a shared member must be named
  useVariant(noted, 'kind', { a: {}, 1: { kind: '1', note: '' } });
  // @ts-expect-error the tag would be taken for a number
  useVariant(noted, 'kind', { a: { note: '' }, 1: { note: '' } });
});

test('tags may be booleans', function useBooleans() {
  const delivery = useVariant(order.at('delivery'), 'isExpress', { true: { by: new Date() }, false: {} });
  if (delivery.tag) expectTypeOf(delivery.scope.at('by')).toEqualTypeOf<Scope<Date>>();
  // @ts-expect-error it is the other variant's
  if (delivery.tag === false) delivery.scope.at('by');
  expectTypeOf(delivery.tag).toEqualTypeOf<boolean | undefined>();
  delivery.switchTo(true);
  // @ts-expect-error a start is missing
  useVariant(order.at('delivery'), 'isExpress', { false: {} });
});

test("a field's props fit their elements, and its values are typed", function useFields() {
  const plan = useField(order.at('plan'));
  const age = useControlledField(order.at('age'));
  draw([
    <input key="a" {...plan.input} />,
    <select key="b" {...plan.input} />,
    <textarea key="c" {...plan.input} />,
    <input key="d" type="radio" {...plan.choice('paid')} />,
    <input key="e" {...age.input} value={age.value} />,
  ]);
  useField(order.at('days')).choice('mon');
  // @ts-expect-error there is no such plan
  plan.choice('gold');
  expectTypeOf(age.value).toEqualTypeOf<number>();
  // @ts-expect-error it is a number
  age.onChange('1');
});

test("a form's input and output may differ", function useShaped() {
  const rules = shaped(z.object({ age: z.string().transform(Number) }), (v) =>
    v.ruleFor('age').greaterThan(0),
  );
  useForm({ resolver: fluentResolver(rules) }).handleSubmit((sent) =>
    expectTypeOf(sent).toEqualTypeOf<{ age: number }>(),
  );
  const form = useFluentForm({ validator: rules, defaultValues: { age: '' } });
  expectTypeOf(form.scope.at('age')).toEqualTypeOf<Scope<string>>();
  form.handleSubmit((sent) => expectTypeOf(sent).toEqualTypeOf<{ age: number }>());
  useWizard(form, { steps: [] }).submit((sent) => expectTypeOf(sent).toEqualTypeOf<{ age: number }>());
  expectTypeOf(useFluentForm({ validator: validator<Order>(() => {}) }).scope).toEqualTypeOf<Scope<Order>>();
});
