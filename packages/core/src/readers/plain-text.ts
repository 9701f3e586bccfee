const DIGIT = /\p{Nd}/u;
const FULL_WIDTH_OFFSET = 0xfee0;

/** Unicode keeps each script's digits in a run of ten, from zero, and some runs follow one another. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let start = code;
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--;
  return `${(code - start) % 10}`;
}

/**
 * Text with ASCII digits, one kind of space, dash and apostrophe, and no invisible marks.
 * NFKC would do some of this, but would also turn `2²` into `22`.
 */
export function plainText(text: string): string {
  return text
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/(?![0-9])\p{Nd}/gu, digitValue)
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/[’‘ʼ′´`]/g, "'")
    .trim();
}
