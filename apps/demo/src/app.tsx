import { useState, type ReactNode } from 'react';
import { connect } from './api/connection.ts';
import type { Transport } from './api/transport.ts';
import { TextContext } from './language/text-context.ts';
import { TEXTS } from './language/text.ts';
import { useLanguage } from './language/use-language.ts';
import { setParams, useParam } from './page/address.ts';
import { SavedWorkbench } from './page/saved-workbench.tsx';
import { SiteHeader } from './page/site-header.tsx';
import { Success } from './page/success.tsx';
import { Workbench } from './page/workbench.tsx';

export function App({ transport }: { transport: Transport }): ReactNode {
  const [language, setLanguage] = useLanguage();
  const [{ api, setCut }] = useState(() => connect(transport));
  const opened = useParam('application');
  const [accepted, setAccepted] = useState<string>();
  const text = TEXTS[language];

  function restart(): void {
    setParams({ application: null, step: null }, { replace: true });
    setAccepted(undefined);
  }

  return (
    <TextContext value={text}>
      <SiteHeader onLanguage={setLanguage} onCutNetwork={setCut} />
      <main>
        {accepted ? (
          <Success reference={accepted} onRestart={restart} />
        ) : opened ? (
          <SavedWorkbench key={opened} api={api} reference={opened} onAccepted={setAccepted} />
        ) : (
          <Workbench api={api} onAccepted={setAccepted} />
        )}
      </main>
      <footer className="site-footer">{text.site.footer}</footer>
    </TextContext>
  );
}
