import type { IsoDay } from '@polyvalid/core';
import { expectTypeOf, test } from 'vitest';
import { useLimits, useOptional, useScopeIf, useValue, type Scope } from '../../index.js';

type Car = { doors: number };
type Address = { zip: string };

interface Claim {
  title: string;
  seen: Date;
  day: IsoDay;
  items: { kind: 1; price: number }[];
  vehicle?: Car | { gears: number };
  billing?: Address | null;
}

declare const claim: Scope<Claim>;

test('a number or a date may be undefined in a cleaned value', function useValues() {
  expectTypeOf(useValue(claim.at('title'))).toEqualTypeOf<string>();
  expectTypeOf(useValue(claim.at('seen'))).toEqualTypeOf<Date | undefined>();
  expectTypeOf(useValue(claim.at('day'))).toEqualTypeOf<IsoDay | undefined>();
  expectTypeOf(useValue(claim.at('items'))).toEqualTypeOf<{ kind: 1; price: number | undefined }[]>();
  expectTypeOf(useValue(claim, ({ items }) => items.length)).toEqualTypeOf<number>();
});

test('isOn and a guard narrow a scope', function useNarrowed() {
  const billing = useOptional(claim.at('billing'), { zip: '' });
  if (billing.isOn) expectTypeOf(billing.scope).toEqualTypeOf<Scope<Address>>();
  // @ts-expect-error a member is missing
  useOptional(claim.at('billing'), {});
  const car = useScopeIf(claim.at('vehicle'), (vehicle) => 'doors' in vehicle);
  expectTypeOf(car).toEqualTypeOf<Scope<Car> | undefined>();
});

test("the limits of a number or a day fit an input's min", function useBounds() {
  expectTypeOf(useLimits(claim.at('items.0.price')).min).toEqualTypeOf<number | undefined>();
  expectTypeOf(useLimits(claim.at('day')).max).toEqualTypeOf<number | string | undefined>();
});
