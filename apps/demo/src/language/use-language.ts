import { useEffect, useState } from 'react';
import { languageOf, type Language } from './languages.ts';

/** The choice lives in the address, so it survives a reload and can be linked. */
export function useLanguage(): [Language, (language: Language) => void] {
  const [language, setLanguage] = useState(() =>
    languageOf(new URLSearchParams(location.search).get('lang') ?? navigator.language),
  );

  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  function choose(chosen: Language): void {
    const address = new URL(location.href);
    address.searchParams.set('lang', chosen);
    history.replaceState(null, '', address);
    setLanguage(chosen);
  }

  return [language, choose];
}
