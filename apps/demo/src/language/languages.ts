/** Each language under its own name. */
export const LANGUAGES = { en: 'English', de: 'Deutsch', es: 'Español' } as const;

export type Language = keyof typeof LANGUAGES;

function isLanguage(tag: string): tag is Language {
  return Object.hasOwn(LANGUAGES, tag);
}

/** The language of a tag such as `de-AT`, or English if the demo does not have it. */
export function languageOf(tag: string | null | undefined): Language {
  const language = tag?.toLowerCase().split(/[-,;]/)[0] ?? '';
  return isLanguage(language) ? language : 'en';
}
