import { validator, type Entered, type IsoDay, type Validator } from '@polyvalid/core';
import dayjs, { type Dayjs } from 'dayjs';
import type { ReactNode } from 'react';
import {
  FormProvider,
  type DefaultValues,
  type FieldValues,
  type UseFormProps,
  type UseFormReturn,
} from 'react-hook-form';
import { expectTypeOf, test } from 'vitest';
import { useControlledField, useFluentForm, useList, useOptional, useVariant, type Scope } from '../index.js';

interface Address {
  street: string;
  floor?: number;
  lines: string[];
}

type Cover = { kind: 'fixed'; amount: number } | { kind: 'timed'; until: Date };

interface Claim {
  title: string;
  copies: number;
  seen: Date;
  day: IsoDay;
  isInsured: boolean;
  items: { price: number }[];
  cover: Cover;
  billing?: Address;
}

const rules = validator<Claim>(() => {});

declare const saved: Claim;
declare const claim: Scope<Claim>;
declare function draw(elements: ReactNode): void;
declare function Picker(props: { value: Dayjs | null; onChange: (value: Dayjs | null) => void }): ReactNode;

test('default values may be blank, and the handler still gets what the type says', function useDefaults() {
  const form = useFluentForm({
    validator: rules,
    defaultValues: { copies: '', seen: null, day: dayjs(), items: [{ price: '' }], cover: { amount: '' } },
  });
  form.handleSubmit((sent) => expectTypeOf(sent).toEqualTypeOf<Claim>());
  expectTypeOf(form).toExtend<UseFormReturn<Claim, unknown, Claim>>();
  draw(<FormProvider {...form}>{null}</FormProvider>);
  form.reset({ ...saved, copies: '' });
  form.reset({ copies: '' }, { keepDirty: true });
  form.reset((values) => ({ ...values, copies: values.copies + 1 }));
  useFluentForm({ validator: rules, values: { ...saved, seen: '2026-03-31' } });
  // @ts-expect-error a title is text
  useFluentForm({ validator: rules, defaultValues: { title: 1 } });
  // @ts-expect-error there is no such member
  useFluentForm({ validator: rules, defaultValues: { copeis: '' } });
  // @ts-expect-error there is no such member
  form.reset({ copeis: '' });
});

test('default values may be loaded by a function that is written in place', function useLoaded() {
  const form = useFluentForm({
    validator: rules,
    defaultValues: () => fetch('/claim').then((response) => response.json() as Promise<Claim>),
  });
  expectTypeOf(form.scope).toEqualTypeOf<Scope<Claim>>();
  useFluentForm({
    validator: rules,
    defaultValues: () => fetch('/claim').then((response) => response.json()),
  });
  useFluentForm({ validator: rules, defaultValues: async () => ({ ...saved, seen: '2026-03-31' }) });
  useFluentForm({ validator: rules, defaultValues: () => Promise.resolve(saved) });
  const other = Promise.resolve({ title: 1 });
  // @ts-expect-error it loads something else
  useFluentForm({ validator: rules, defaultValues: () => other.then((loaded) => loaded) });
});

test('starts, list actions and set take entered values', function useStarts() {
  useVariant(claim.at('cover'), 'kind', { fixed: { amount: '' }, timed: { until: null } });
  useOptional(claim.at('billing'), { street: '', floor: '', lines: [] });
  const items = useList(claim.at('items'));
  items.append({ price: '' });
  items.insert(0, [{ price: 1 }, { price: null }]);
  items.update(0, { price: '1,5' });
  items.replace([{ price: '' }]);
  claim.at('copies').set('');
  claim.at('items').set([{ price: '' }]);
  expectTypeOf(claim.at('copies').get()).toEqualTypeOf<Entered<number>>();
  // @ts-expect-error a price is no date
  items.append({ price: new Date() });
  // @ts-expect-error an amount must be named
  useVariant(claim.at('cover'), 'kind', { fixed: {}, timed: { until: '' } });
  // @ts-expect-error a title is text
  claim.at('title').set(1);
});

test("a picker's date may be entered in a field that comes out as a date or a day", function usePicker() {
  const seen = useControlledField(claim.at('seen'));
  const day = useControlledField(claim.at('day'));
  const title = useControlledField(claim.at('title'));
  expectTypeOf(seen.value).toEqualTypeOf<Date>();
  draw([
    <Picker key="a" value={seen.value ? dayjs(seen.value) : null} onChange={seen.onChange} />,
    <Picker key="b" value={day.value ? dayjs(day.value) : null} onChange={day.onChange} />,
    // @ts-expect-error a title is no date
    <Picker key="c" value={null} onChange={title.onChange} />,
  ]);
});

test("a text field takes a number's scope", () => {
  expectTypeOf(claim.at('copies')).toExtend<Scope<string | number | null | undefined>>();
  expectTypeOf(claim.at('billing.floor')).toExtend<Scope<string | number | null | undefined>>();
});

test('a generic component reaches the members of its constraint', () => {
  function useAddress<T extends Address>(scope: Scope<T>, row: T, rows: Scope<T[]>) {
    const street: Scope<string> = scope.at('street');
    const floor: Scope<number | undefined> = scope.at('floor');
    const line: Scope<string> = scope.at('lines').at(0);
    const lines = useList(scope.at('lines'));
    lines.append('');
    useList(rows).append(row);
    useControlledField(scope).onChange(row);
    scope.set(row);
    // @ts-expect-error there is no such member
    scope.at('stret');
    return [street, floor, line];
  }
  expectTypeOf(useAddress).toBeFunction();
});

test('a generic wrapper passes its own default values on', () => {
  function useOwnForm<T extends FieldValues>(own: Validator<T>, defaultValues: DefaultValues<T>, values: T) {
    useFluentForm({ validator: own, defaultValues: async () => values });
    useFluentForm({ validator: own, defaultValues, values }).reset(values);
  }
  function useAnyForm<T extends FieldValues>(
    own: Validator<T>,
    props: Pick<UseFormProps<T>, 'defaultValues' | 'values'>,
  ) {
    useFluentForm({ ...props, validator: own });
  }
  expectTypeOf(useAnyForm).toBeFunction();
  expectTypeOf(useOwnForm).toBeFunction();
});

test('a select may start unchosen, and the handler gets a choice', function usePlans() {
  type Seat = { plan: 'free' | 'paid' };
  const form = useFluentForm({
    validator: validator<Seat & { more: Seat[] }>(() => {}),
    defaultValues: { plan: '', more: [] },
  });
  useList(form.scope.at('more')).append({ plan: '' });
  // @ts-expect-error: not one of the choices
  form.scope.at('plan').set('gold');
  form.handleSubmit((sent) => expectTypeOf(sent.plan).toEqualTypeOf<'free' | 'paid'>());
});
