import { defineCheck } from '@polyvalid/core';

/** A compact IBAN whose check digits fit (ISO 13616). It does not know each country's length. */
export const iban = defineCheck({
  code: 'iban',
  message: 'This is not a valid IBAN. Check it for a typing mistake.',
  test(value: string) {
    if (!/^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(value)) return false;
    const rotated = value.slice(4) + value.slice(0, 4);
    return BigInt(rotated.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)))) % 97n === 1n;
  },
});
