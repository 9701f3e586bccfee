import { unwrap, valueObject } from './value-object.js';

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** A number as it is written, with no rounding. */
interface Written {
  sign: number;
  /** With no leading zeros. */
  digits: string;
  /** How many of them stand after the decimal point. */
  scale: number;
}

export function order<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A number, a bigint, a library's decimal or decimal text as the nearest number. Anything else gives NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  const text = unwrap(value);
  return typeof text === 'string' && DECIMAL.test(text.trim()) && Number.isFinite(+text) ? +text : NaN;
}

/** The failure for a value that `toNumber` cannot read. */
export function numberFault(value: unknown): 'notANumber' | 'invalidType' {
  const isNumeric =
    typeof value === 'string' || typeof value === 'number' || valueObject(value)?.kind === 'decimal';
  return isNumeric ? 'notANumber' : 'invalidType';
}

/** Ask only of what `toNumber` reads. Infinity gives undefined. */
function written(value: unknown): Written | undefined {
  const parts = DECIMAL.exec(String(unwrap(value)).trim());
  if (!parts) return undefined;
  const [text, whole, fraction = '', exponent = 0] = parts;
  const digits = (whole + fraction).replace(/^0+/, '');
  return { sign: digits ? (text[0] === '-' ? -1 : 1) : 0, digits, scale: fraction.length - +exponent };
}

/** The true order of two finite values that round to the same number. */
export function exactOrder(first: unknown, second: unknown): number {
  const isNative = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';
  if (isNative(first) && isNative(second)) return order(first, second);
  const a = written(first)!;
  const b = written(second)!;
  const bySize =
    order(a.digits.length - a.scale, b.digits.length - b.scale) ||
    order(a.digits.padEnd(b.digits.length, '0'), b.digits.padEnd(a.digits.length, '0'));
  return a.sign - b.sign || a.sign * bySize;
}

/** How many digits stand before and after the decimal point, or undefined for what is no finite number. */
export function digitsOf(value: unknown, ignoreTrailingZeros?: boolean): [number, number] | undefined {
  const number = !Number.isNaN(toNumber(value)) && written(value);
  if (!number) return undefined;
  const { digits, scale } = number;
  let end = digits.length;
  if (!end) return [0, ignoreTrailingZeros ? 0 : Math.max(scale, 0)];
  if (ignoreTrailingZeros) while (digits[end - 1] === '0') end--;
  return [Math.max(digits.length - scale, 0), Math.max(scale - digits.length + end, 0)];
}
