/** What the keys for `-`, `.`, `,` and `/` type in a language's own layout or input method. */
const KEYS: Record<string, Record<string, string>> = {
  ar: { '،': ',' },
  ckb: { '،': ',' },
  fa: { '،': ',' },
  he: { '־': '-' },
  hy: { '֊': '-', '․': '.' },
  ja: { ー: '-', ｰ: '-', '―': '-', '。': '.', '｡': '.', '、': ',', '､': ',', '・': '/', '･': '/' },
  ur: { '،': ',', '۔': '.' },
  zh: { '—': '-', '。': '.', '、': '/' },
};

const LONE_ARABIC_COMMA = /^[^،.٫]*،[^،.٫]*$/;

/** Makes a function that turns the marks of a locale's keyboard into the ASCII ones on the same keys. */
export function keyboardOf(tag: string): (text: string) => string {
  const { language } = new Intl.Locale(tag);
  const keys = KEYS[language];
  if (!keys) return (text) => text;
  // After a letter, a mark is part of a word: `ー` also lengthens a vowel.
  const marks = new RegExp(`(?<!\\p{L})[${Object.keys(keys).join('')}]`, 'gu');
  // Where a comma groups, writers of Arabic also use theirs for decimals. So `1،500` is left as it is, and is refused.
  const isCommaUnclear =
    language === 'ar' && (1000).toLocaleString(tag, { numberingSystem: 'latn' }) === '1,000';
  return (text) =>
    isCommaUnclear && LONE_ARABIC_COMMA.test(text) ? text : text.replace(marks, (mark) => keys[mark]!);
}
