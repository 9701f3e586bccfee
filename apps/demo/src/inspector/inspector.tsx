import { useState, type ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { stepIndexOf, type PageKind } from '../wizard/pages.ts';
import { FindingList } from './finding-list.tsx';
import { SourceView } from './source-view.tsx';
import { useFindings, type Finding } from './use-findings.ts';
import { ValuesView } from './values-view.tsx';

const VIEWS = ['rules', 'values'] as const;

interface InspectorProps {
  page: PageKind;
  index: number;
  onReveal: (field: string) => void;
}

export function Inspector({ page, index, onReveal }: InspectorProps): ReactNode {
  const { inspector } = useText();
  const [view, setView] = useState<(typeof VIEWS)[number]>('rules');
  const findings = useFindings();
  const isOnPage = ({ field }: Finding): boolean =>
    stepIndexOf(field) === (page === 'review' ? undefined : index);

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
      {view === 'rules' ? (
        <SourceView key={page} page={page} findings={findings.filter(isOnPage)} />
      ) : (
        <ValuesView index={index} />
      )}
      <FindingList findings={findings} firstOnPage={findings.findIndex(isOnPage)} onReveal={onReveal} />
    </section>
  );
}
