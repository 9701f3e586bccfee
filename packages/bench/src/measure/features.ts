// What single features cost, and the inputs that could send a run down a slow way. Each case is a list of 1,000 rows.
import { polymorphic, validator, type Locale, type RuleBuilder, type Validator } from '@polyvalid/core';

export const ROWS = 1000;

interface Row {
  name: string;
  count?: number | null;
  day?: string;
  hasNote: boolean;
  note?: string;
}

interface Order {
  rows: Row[];
  isGift?: boolean;
  greeting?: string;
}

type Product = { kind: 'single'; sku: string } | { kind: 'bundle'; parts: Product[] };

export interface Feature {
  name: string;
  rules: Validator<unknown>;
  value: unknown;
  locale?: Locale;
  failures: number;
}

/** Rows whose name is trimmed and whose count is converted, with `more` rules and with `changes` to what was typed. */
function cleanedRows(
  changes: (index: number) => object | false,
  more?: (v: RuleBuilder<Row>) => unknown,
  around?: (v: RuleBuilder<Order>) => unknown,
): Pick<Feature, 'rules' | 'value'> {
  const row = validator<Row>((v) => {
    v.ruleFor('name').trim().notEmpty();
    v.ruleFor('count').asNumber().greaterThan(0);
    more?.(v);
  });
  return {
    rules: validator<Order>((v) => {
      v.ruleForEach('rows').setValidator(row);
      around?.(v);
    }) as Validator<unknown>,
    value: {
      rows: Array.from({ length: ROWS }, (_, i) => ({ name: `Row ${i} `, count: '12', ...changes(i) })),
    },
  };
}

/** Nothing in it cleans, but only asking its factory can tell. */
const product: Validator<Product> = polymorphic<Product>().on('kind', {
  single: validator((v) => v.ruleFor('sku').notEmpty()),
  bundle: validator((v) => v.ruleForEach('parts').setValidator(() => product)),
});

const bundleOf = (length: number, part: () => Product): Product => ({
  kind: 'bundle',
  parts: Array.from({ length }, part),
});

export const features: Feature[] = [
  { name: 'trim and asNumber', ...cleanedRows(() => false), failures: 0 },
  { name: 'with one row unreadable', ...cleanedRows((i) => i === ROWS / 2 && { count: '12x' }), failures: 1 },
  {
    name: 'with blankAs',
    ...cleanedRows(
      () => ({ note: '' }),
      (v) => v.ruleFor('note').blankAs('None'),
    ),
    failures: 0,
  },
  {
    name: 'with asDay',
    ...cleanedRows(
      () => ({ day: '2026-03-31' }),
      (v) => v.ruleFor('day').asDay(),
    ),
    failures: 0,
  },
  {
    name: 'with relevantWhen beside the list',
    ...cleanedRows(
      () => false,
      undefined,
      (v) =>
        v
          .ruleFor('greeting')
          .relevantWhen((x) => !!x.isGift)
          .notEmpty(),
    ),
    failures: 0,
  },
  {
    name: 'with relevantWhen in each row',
    ...cleanedRows(
      (i) => ({ hasNote: i % 2 === 0, note: i % 2 ? '' : 'Fragile' }),
      (v) =>
        v
          .ruleFor('note')
          .relevantWhen((x) => x.hasNote)
          .notEmpty(),
    ),
    failures: 0,
  },
  { name: 'with a failure in each', ...cleanedRows(() => ({ name: ' ' })), failures: ROWS },
  {
    name: 'with a failure in each, translated',
    ...cleanedRows(() => ({ name: ' ' })),
    locale: { tag: 'en', translate: (key) => key },
    failures: ROWS,
  },
  {
    name: 'recursive through a factory, no cleaning',
    rules: product as Validator<unknown>,
    value: bundleOf(ROWS / 10, () => bundleOf(9, () => ({ kind: 'single', sku: 'A1' }))),
    failures: 0,
  },
];
