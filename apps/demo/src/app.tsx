import { useState, type ReactNode } from 'react';
import { connect } from './api/connection.ts';
import type { Transport } from './api/transport.ts';
import { TextContext } from './language/text-context.ts';
import { TEXTS } from './language/text.ts';
import { useLanguage } from './language/use-language.ts';
import { SiteHeader } from './page/site-header.tsx';
import { Success } from './page/success.tsx';
import { Workbench } from './page/workbench.tsx';

export function App({ transport }: { transport: Transport }): ReactNode {
  const [language, setLanguage] = useLanguage();
  const [{ api, setCut }] = useState(() => connect(transport));
  const [reference, setReference] = useState<string>();
  const text = TEXTS[language];

  return (
    <TextContext value={text}>
      <SiteHeader onLanguage={setLanguage} onCutNetwork={setCut} />
      <main>
        {reference ? (
          <Success reference={reference} onRestart={() => setReference(undefined)} />
        ) : (
          <Workbench api={api} onAccepted={setReference} />
        )}
      </main>
      <footer className="site-footer">{text.site.footer}</footer>
    </TextContext>
  );
}
