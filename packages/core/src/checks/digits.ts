import type { Check } from '../model/check.js';
import { digitsOf, numberFault } from '../values/number.js';
import { prepareSizes } from './size.js';

export const digitChecks = {
  integer: {
    test(value) {
      const digits = Number.isInteger(value) ? [0, 0] : digitsOf(value, true);
      return digits ? !digits[1] : numberFault(value);
    },
  },
  precisionScale: {
    test(value, precision: number, scale: number, ignoreTrailingZeros: boolean) {
      const digits = digitsOf(value, ignoreTrailingZeros);
      return digits ? digits[0] <= precision - scale && digits[1] <= scale : numberFault(value);
    },
    params(value, ExpectedPrecision: number, ExpectedScale: number, ignoreTrailingZeros: boolean) {
      // Counted as FluentValidation counts them: as if the number were padded to the expected scale.
      const [whole = 0, scale = 0] = digitsOf(value, ignoreTrailingZeros) ?? [];
      const ActualScale = Math.max(scale, ExpectedScale);
      const Digits = (whole || 1) + ActualScale;
      const ExpectedDigits = ExpectedPrecision - ExpectedScale;
      return { ExpectedPrecision, ExpectedScale, ExpectedDigits, Digits, ActualScale };
    },
    prepare: (precision, scale, ignore) => prepareSizes(scale, precision) && [precision, scale, ignore],
  },
} satisfies Record<string, Check>;
