/**
 * A calendar day as ISO text, such as `'2026-03-31'`. It mixes freely with `string`. On a field under `asDay()`, it
 * tells `Entered` that the form may hold a `Date` or a picker's date there.
 */
export type IsoDay = string & { readonly '~day'?: never };

/** The day on which a valid `Date` falls in the local time zone. */
export function localDayOf(date: Date): IsoDay {
  const day = new Date(0);
  day.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return day.toISOString().split('T')[0]!;
}

/**
 * The present day in the local time zone, in the form that `asDay()` gives. Pass the function itself as a bound, so
 * that each validation asks again.
 *
 * @example v.ruleFor((x) => x.day).asDay().lessThanOrEqualTo(today)
 */
export function today(): IsoDay {
  return localDayOf(new Date());
}
