import type { ReactNode } from 'react';
import { languageOf, LANGUAGES, type Language } from '../language/languages.ts';
import { useText } from '../language/text-context.ts';

const MANUAL = `${import.meta.env.BASE_URL}manual/`;

interface SiteHeaderProps {
  onLanguage: (language: Language) => void;
  onCutNetwork: (isCut: boolean) => void;
}

export function SiteHeader({ onLanguage, onCutNetwork }: SiteHeaderProps): ReactNode {
  const { language, site } = useText();
  return (
    <header className="site-header">
      <p className="brand">
        <img src={`${import.meta.env.BASE_URL}favicon.svg`} alt="" width="28" height="28" />
        Polyvalid
      </p>
      <p className="site-links">
        <a href={`${MANUAL}#the-manual`} hrefLang="en">
          {site.manual}
        </a>
        <a href={MANUAL} hrefLang="en">
          {site.getStarted}
        </a>
      </p>
      <label className="switch">
        <input type="checkbox" onChange={(event) => onCutNetwork(event.target.checked)} />
        {site.cutNetwork}
      </label>
      <select
        aria-label={site.language}
        value={language}
        onChange={(event) => onLanguage(languageOf(event.target.value))}
      >
        {Object.entries(LANGUAGES).map(([tag, name]) => (
          <option key={tag} value={tag} lang={tag}>
            {name}
          </option>
        ))}
      </select>
    </header>
  );
}
