// Each `@ts-expect-error` stands on the line of the mistake. The oldest supported TypeScript compiles this file too.
import type { Dayjs } from 'dayjs';
import { expectTypeOf, test } from 'vitest';
import {
  AbstractValidator,
  today,
  validator,
  type Entered,
  type IsoDay,
  type RuleChain,
  type TextReader,
} from '../index.js';

interface Claim {
  title: string;
  note?: string;
  code: string | null;
  plan?: 'free' | 'paid';
  excess: number | null;
  copies: number;
  insured: boolean;
  day: string;
  due: IsoDay;
  at: Date;
  police?: { reference: string };
  tags: (string | undefined)[];
}

declare const dates: TextReader<Date>;
declare const numbers: TextReader<number>;
declare const picked: Dayjs | null;

test('only a member that may be missing can be irrelevant', () => {
  validator<Claim, { strict: boolean }>((v) => {
    v.ruleFor((x) => x.police)
      .relevantWhen((x, ctx) => x.insured && ctx.context.strict)
      .childRules((police) => police.ruleFor((x) => x.reference).notEmpty());
    v.ruleFor('note')
      .optional()
      .relevantWhen((x) => x.code)
      .maximumLength(5);
    v.ruleFor('note').relevantWhen((x) => expectTypeOf(x).toEqualTypeOf<Claim>());
    // @ts-expect-error the output must have a title
    v.ruleFor('title').relevantWhen((x) => x.insured);
    // @ts-expect-error null is not missing
    v.ruleFor('code').relevantWhen((x) => x.insured);
  });
});

test('what a blank becomes fits the field', () => {
  validator<Claim>((v) => {
    v.ruleFor('excess').asNumber().blankAs(null).integer();
    v.ruleFor('excess').optional().blankAs(null);
    v.ruleFor('copies')
      .asNumber()
      .blankAs(1)
      .must((copies) => expectTypeOf(copies).toBeNumber());
    v.ruleFor('insured').asBoolean().blankAs(undefined).notEmpty();
    v.ruleFor('plan').blankAs('free');
    v.ruleFor('note').blankAs(undefined);
    // @ts-expect-error copies are never null
    v.ruleFor('copies').blankAs(null);
    // @ts-expect-error nor missing
    v.ruleFor('copies').blankAs(undefined);
    // @ts-expect-error there is no such plan
    v.ruleFor('plan').blankAs('gratis');
  });
});

test('a day is text', () => {
  validator<Claim>((v) => {
    v.ruleFor('day').asDay(dates).lessThanOrEqualTo(today);
    v.ruleFor('due')
      .asDay()
      .greaterThan((x) => x.day)
      .notEqual('2026-03-31');
    expectTypeOf(v.ruleFor('due')).not.toHaveProperty('forEach');
    // @ts-expect-error a Date is an instant
    v.ruleFor('at').asDay();
    // @ts-expect-error a number reader gives no date
    v.ruleFor('day').asDay(numbers);
  });
});

test("a picker's date goes in, and a Date or a day comes out", () => {
  type Stay = Pick<Claim, 'at' | 'due'>;
  const rules = validator<Stay>((v) => [v.ruleFor('at').asDate(), v.ruleFor('due').asDay()]);
  expectTypeOf({ at: picked, due: picked }).toExtend<Entered<Stay>>();
  expectTypeOf(rules.validate(null).value).toEqualTypeOf<Stay>();
  validator<{ at: Date | Dayjs | null; day: string | Dayjs | null; picked: Dayjs | null }>((v) => {
    v.ruleFor('at').asDate().greaterThan(today);
    v.ruleFor('day').asDay().greaterThan(today);
    // @ts-expect-error the handler would be promised a Dayjs
    v.ruleFor('picked').asDate();
    // @ts-expect-error and here too
    v.ruleFor('picked').asDay();
  });
});

test('a generic fragment fits each field of its type, optional or not', () => {
  const slug = <T>(rule: RuleChain<T, string>) => rule.notEmpty().matches(/^[a-z-]+$/);
  const short = <T, Context>(rule: RuleChain<T, string | undefined, Context>) => rule.maximumLength(9);
  const notTitle = <T extends { title: string }>(rule: RuleChain<T, string>) => rule.notEqual((x) => x.title);
  const limited = <T>(rule: RuleChain<T, string, { max: number }>) =>
    rule.maximumLength((_, ctx) => ctx.context.max);
  validator<Claim, { max: number; more: true }>((v) => {
    v.ruleFor((x) => x.note)
      .use(slug)
      .use(notTitle)
      .use(limited)
      .must((note) => expectTypeOf(note).toEqualTypeOf<string | undefined>());
    v.ruleFor('title').use(slug).use(short);
    v.ruleFor('code').optional().use(slug);
    v.ruleFor('plan').use(slug);
    v.ruleForEach('tags').use(slug);
    // @ts-expect-error the fragment is for text
    v.ruleFor('excess').use(slug);
    // @ts-expect-error it is no fragment
    v.ruleFor('note').use((text: string) => text);
  });
  validator<{ note?: string }>((v) => {
    // @ts-expect-error the parent has no title
    v.ruleFor('note').use(notTitle);
    // @ts-expect-error the context has no limit
    v.ruleFor('note').use(limited);
  });
  class Noted<T extends { note?: string }> extends AbstractValidator<T> {
    constructor() {
      super();
      this.ruleFor((x) => x.note)
        .relevantWhen(() => true)
        .use(slug);
    }
  }
  expectTypeOf(new Noted<Claim>().validate(null).value).toEqualTypeOf<Claim>();
});
