import { useState, type ReactNode } from 'react';
import type { Application } from '../application/application.ts';
import { useText } from '../language/text-context.ts';
import { pageOf } from '../wizard/pages.ts';
import type { Flow } from '../wizard/use-application.ts';
import { FindingList } from './finding-list.tsx';
import { RequestView } from './request-view.tsx';
import { SourceView } from './source-view.tsx';
import { useFindings, type Finding } from './use-findings.ts';
import { ValuesView } from './values-view.tsx';

const VIEWS = ['rules', 'values', 'request'] as const;

interface InspectorProps {
  flow: Flow;
  saved: Application | undefined;
}

export function Inspector({ flow: { wizard, reveal }, saved }: InspectorProps): ReactNode {
  const { inspector } = useText();
  const [view, setView] = useState<(typeof VIEWS)[number]>(saved ? 'request' : 'rules');
  const page = wizard.step;
  const findings = useFindings(wizard.steps);
  const isOnPage = ({ field }: Finding): boolean => (pageOf(wizard.steps, field)?.id ?? 'review') === page.id;

  return (
    <section className="inspector" aria-label={inspector.title}>
      <div className="inspector-top">
        <h2>{inspector.title}</h2>
        <div className="views">
          {VIEWS.map((name) => (
            <button key={name} type="button" aria-pressed={name === view} onClick={() => setView(name)}>
              {inspector[name]}
            </button>
          ))}
        </div>
      </div>
      {view === 'rules' && (
        <SourceView key={page.kind} page={page.kind} findings={findings.filter(isOnPage)} />
      )}
      {view === 'values' && <ValuesView page={page} />}
      {view === 'request' && <RequestView page={page} saved={saved} />}
      <FindingList findings={findings} firstOnPage={findings.findIndex(isOnPage)} onReveal={reveal} />
    </section>
  );
}
