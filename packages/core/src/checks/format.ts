import type { Check } from '../model/check.js';

/** A pattern from another field may be missing, and then matches anything, or broken, and then matches nothing. */
function toPattern(given: unknown): RegExp {
  try {
    return new RegExp((given ?? '') as string);
  } catch {
    return /(?!)/;
  }
}

function ofText(test: (text: string, option: unknown) => boolean): Check {
  return { test: (value, option) => (typeof value === 'string' ? test(value, option) : 'invalidType') };
}

/**
 * Before the `@`, dots part runs of anything visible but the marks that part or wrap addresses.
 * After it, dots and hyphens part runs of letters and digits.
 */
const EMAIL_ADDRESS =
  /^[^\s\p{C}\p{DI}@.,;:<>()[\]\\"]+(?:\.[^\s\p{C}\p{DI}@.,;:<>()[\]\\"]+)*@[^\s\p{C}\p{DI}\p{P}\p{S}]+(?:(?:\.|[-_]+)[^\s\p{C}\p{DI}\p{P}\p{S}]+)*$/u;

/** The most that mail can be delivered to. */
const LONGEST_ADDRESS = 254;

function isEmailAddress(text: string, reach: unknown): boolean {
  const address = text.trim();
  if (address.length > LONGEST_ADDRESS || !EMAIL_ADDRESS.test(address)) return false;
  return !reach || address.includes('.', address.indexOf('@'));
}

function isCardNumber(text: string): boolean {
  const digits = text.replace(/[\s-]/g, '');
  if (!/^\d{8,19}$/.test(digits)) return false;
  // The Luhn sum: every second digit from the right is doubled, and the digits of the result are added.
  let sum = 0;
  for (let i = 0; i < digits.length; i++) {
    const term = +digits.at(-1 - i)! * (1 + (i % 2));
    sum += term > 9 ? term - 9 : term;
  }
  return sum % 10 === 0;
}

function isWebAddress(text: string): boolean {
  try {
    // `URL` alone would repair `http:example.com`, and its time grows faster than the length of the host.
    return /^https?:\/\/[^\s/\\?#]{1,999}([/?#]\S*)?$/i.test(text.trim()) && !!new URL(text);
  } catch {
    return false;
  }
}

export const formatChecks = {
  matches: {
    test(value, given) {
      if (typeof value !== 'string') return 'invalidType';
      const pattern = given instanceof RegExp ? given : toPattern(given);
      // With a `g` or `y` flag, a pattern starts where its last match ended.
      if (pattern.lastIndex) pattern.lastIndex = 0;
      return pattern.test(value);
    },
    params: (_, given) => ({ RegularExpression: given instanceof RegExp ? given.source : given }),
    prepare: (pattern?: string | RegExp) =>
      pattern != null && [typeof pattern === 'function' ? pattern : new RegExp(pattern)],
  },
  emailAddress: {
    ...ofText(isEmailAddress),
    prepare: (reach) => (reach === undefined || reach === 'public') && [reach],
  },
  creditCard: ofText(isCardNumber),
  url: ofText(isWebAddress),
} satisfies Record<string, Check>;
