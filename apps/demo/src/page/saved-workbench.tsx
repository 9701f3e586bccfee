import { useEffect, useState, type ReactNode } from 'react';
import type { Api } from '../api/api.ts';
import type { Application } from '../application/application.ts';
import { useText } from '../language/text-context.ts';
import { ApplicationLink } from './application-link.tsx';
import { Icon } from './icon.tsx';
import { Workbench } from './workbench.tsx';

interface SavedWorkbenchProps {
  api: Api;
  reference: string;
  onAccepted: (reference: string) => void;
}

/** Fetches an application from the server, and opens it. */
export function SavedWorkbench({ api, reference, onAccepted }: SavedWorkbenchProps): ReactNode {
  const text = useText().saved;
  const [application, setApplication] = useState<Application | 'failed'>();
  useEffect(() => {
    api.load(reference).then(
      (loaded) => setApplication((first) => first ?? loaded),
      () => setApplication((first) => first ?? 'failed'),
    );
  }, [api, reference]);

  if (!application) return <output>{text.loading}</output>;
  if (application !== 'failed')
    return <Workbench api={api} saved={{ reference, application }} onAccepted={onAccepted} />;
  return (
    <div className="notice" data-tone="warning" role="alert">
      <Icon name="warning" />
      <p>{text.failed}</p>
      <ApplicationLink className="button small">{text.close}</ApplicationLink>
    </div>
  );
}
