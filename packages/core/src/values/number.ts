const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** A number, a bigint or decimal text as a number. Anything else gives NaN. */
export function toNumber(value: unknown): number | bigint {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  return typeof value === 'string' && DECIMAL.test(value.trim()) && Number.isFinite(+value) ? +value : NaN;
}

/** The failure for a value that `toNumber` cannot read. */
export function numberFault(value: unknown): 'notANumber' | 'invalidType' {
  return typeof value === 'string' || typeof value === 'number' ? 'notANumber' : 'invalidType';
}

/** How many digits stand before and after the decimal point, or undefined for what is no finite number. */
export function digitsOf(value: unknown, ignoreTrailingZeros?: boolean): [number, number] | undefined {
  const parts = !Number.isNaN(toNumber(value)) && DECIMAL.exec(String(value).trim());
  if (!parts) return undefined;
  const [, whole, fraction = '', exponent = 0] = parts;
  const digits = (whole + fraction).replace(/^0+/, '');
  const scale = fraction.length - +exponent;
  let end = digits.length;
  if (!end) return [0, ignoreTrailingZeros ? 0 : Math.max(scale, 0)];
  if (ignoreTrailingZeros) while (digits[end - 1] === '0') end--;
  return [Math.max(digits.length - scale, 0), Math.max(scale - digits.length + end, 0)];
}
