import type { Locale } from '@polyvalid/core';
import { de as germanChecks } from '@polyvalid/core/locales/de';
import { en as englishChecks } from '@polyvalid/core/locales/en';
import { es as spanishChecks } from '@polyvalid/core/locales/es';
import { providers } from '../channels/all-providers.ts';
import { de } from './de.ts';
import { en, type Translation, type Words } from './en.ts';
import { es } from './es.ts';
import type { Language } from './languages.ts';

/** All that the page says, in one language. */
export interface Text extends Words {
  language: Language;
  /** The library's catalogue, with the demo's own messages and field names added. */
  locale: Locale;
  /** A field's label, which is also what its messages call it. */
  nameOf: (name: string) => string;
}

/** `steps.1.model` gives `model`. */
export function keyOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

function combine(language: Language, words: Words & Partial<Translation>, checks: Locale): Text {
  const fields: Record<string, string> = { ...words.fields };
  for (const provider of providers) Object.assign(fields, provider.names[language]);
  const locale = { tag: checks.tag, messages: { ...checks.messages, ...words.messages }, fields };
  return { ...words, language, locale, nameOf: (name) => fields[keyOf(name)] ?? name };
}

export const TEXTS: Record<Language, Text> = {
  en: combine('en', en, englishChecks),
  de: combine('de', de, germanChecks),
  es: combine('es', es, spanishChecks),
};
