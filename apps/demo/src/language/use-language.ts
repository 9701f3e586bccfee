import { useEffect, useState } from 'react';
import { readParam, setParams, useParam } from '../page/address.ts';
import { languageOf, type Language } from './languages.ts';

/** The choice lives in the address, so it survives a reload and can be linked. */
export function useLanguage(): [Language, (language: Language) => void] {
  const [chosen, choose] = useState(() => readParam('lang'));
  const inAddress = useParam('lang');
  const language = languageOf(chosen ?? navigator.language);

  // Back may lead to an address from before the choice.
  useEffect(() => {
    if (inAddress !== chosen) setParams({ lang: chosen }, { replace: true });
  }, [inAddress, chosen]);

  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  return [language, choose];
}
