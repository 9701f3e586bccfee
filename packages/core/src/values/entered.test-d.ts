import dayjs, { type Dayjs } from 'dayjs';
import type { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { expectTypeOf, test } from 'vitest';
import { today, type Entered, type IsoDay } from '../index.js';

type Blank = '' | null | undefined;

test('a number may be text or blank', () => {
  type Cents = number & { readonly unit: 'cents' };
  expectTypeOf<Entered<number>>().toEqualTypeOf<number | string | null | undefined>();
  expectTypeOf<Entered<Cents>>().toEqualTypeOf<Cents | string | null | undefined>();
  expectTypeOf<Entered<bigint>>().toEqualTypeOf<bigint | string | null | undefined>();
  expectTypeOf<Entered<Decimal>>().toEqualTypeOf<Decimal | string | null | undefined>();
  expectTypeOf<Entered<1 | 2>>().toEqualTypeOf<1 | 2 | '1' | '2' | Blank>();
});

test("a date or a day may be text, blank or a picker's date", () => {
  const picked = dayjs() as Dayjs | null;
  expectTypeOf([picked, DateTime.now(), new Date(), '31.03.2026', undefined]).toExtend<Entered<Date>[]>();
  expectTypeOf<Entered<IsoDay>>().toEqualTypeOf<Entered<Date>>();
  expectTypeOf<Entered<Dayjs>>().toEqualTypeOf<Dayjs | Blank>();
  expectTypeOf<number>().not.toExtend<Entered<Date>>();
  expectTypeOf<Dayjs>().not.toExtend<Entered<string>>();
});

test('a day mixes with text', () => {
  expectTypeOf(today()).toExtend<string>();
  expectTypeOf<string>().toExtend<IsoDay>();
});

test('a yes or no may be unanswered', () => {
  expectTypeOf<Entered<boolean>>().toEqualTypeOf<boolean | 'true' | 'false' | 'on' | Blank>();
});

test('a choice among words may be unmade, and is no other text', () => {
  type Id = string & { readonly brand: 'id' };
  expectTypeOf<Entered<'free' | 'paid'>>().toEqualTypeOf<'free' | 'paid' | ''>();
  expectTypeOf<Entered<'free' | 'paid' | null>>().toEqualTypeOf<'free' | 'paid' | '' | null>();
  expectTypeOf<Entered<{ a: string; b?: Id }>>().toEqualTypeOf<{ a: string; b?: Id }>();
});

test('tags still tell variants apart', () => {
  type Tagged = { kind: 'a'; n: 1; ok: true } | { kind: 'c'; n: 2; ok: false };
  expectTypeOf<Entered<Tagged>>().toEqualTypeOf<Tagged>();
  const pay = {} as Entered<{ kind: 'cash'; amount: number } | { kind: 'bank'; iban: string }>;
  if (pay.kind === 'cash') expectTypeOf(pay.amount).toEqualTypeOf<Entered<number>>();
  const shared = {} as Entered<{ kind: 'visa' | 'amex'; number: string } | { kind: 'bank'; iban: string }>;
  if (shared.kind !== 'bank') expectTypeOf(shared.number).toBeString();
});

test('files and objects with methods stay as they are', () => {
  class Money {
    cents = 0;
    format(): string {
      return `${this.cents / 100}`;
    }
  }
  type Kept = { a: File | null; b: FileList; c: Money; d: Map<string, number>; e: URL; f: () => number };
  expectTypeOf<Entered<Kept>>().toEqualTypeOf<Kept>();
  expectTypeOf<Entered<unknown>>().toBeUnknown();
});

test('it reaches into lists, tuples, records and optional members', () => {
  type N = Entered<number>;
  expectTypeOf<Entered<{ rows?: { n: number; extra: unknown }[] }>>().toEqualTypeOf<{
    rows?: { n: N; extra: unknown }[];
  }>();
  expectTypeOf<Entered<readonly number[]>>().toEqualTypeOf<readonly N[]>();
  expectTypeOf<Entered<[string, number]>>().toEqualTypeOf<[string, N]>();
  expectTypeOf<Entered<Record<string, number>>>().toEqualTypeOf<Record<string, N>>();
});

test('a recursive type ends, and fits its entered form', () => {
  type Json = string | number | null | Json[] | { [key: string]: Json };
  interface Tree {
    size: number;
    data: Json;
    children: Tree[];
  }
  expectTypeOf<Tree>().toExtend<Entered<Tree>>();
  expectTypeOf<Entered<Tree>['children'][0]['children'][0]['size']>().toEqualTypeOf<Entered<number>>();
});
