import { useEffect, useRef, type ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';
import type { Finding } from './use-findings.ts';

interface FindingListProps {
  findings: readonly Finding[];
  /** The position of the open step's first finding, or -1. */
  firstOnPage: number;
  onReveal: (field: string) => void;
}

export function FindingList({ findings, firstOnPage, onReveal }: FindingListProps): ReactNode {
  const { inspector } = useText();
  const list = useRef<HTMLUListElement>(null);

  // The list follows the wizard, except while the visitor is using it.
  useEffect(() => {
    const row = list.current?.children[firstOnPage];
    if (list.current && row instanceof HTMLElement && !list.current.matches(':hover'))
      list.current.scrollTop = row.offsetTop;
  }, [firstOnPage]);

  return (
    <div className="findings">
      <div className="findings-top">
        <h3>
          {inspector.failures} <span className="count">{findings.length}</span>
        </h3>
        <p>{inspector.legend}</p>
      </div>
      {findings.length === 0 ? (
        <p className="all-clear">
          <Icon name="check" />
          {inspector.none}
        </p>
      ) : (
        <ul ref={list} aria-label={inspector.failures}>
          {findings.map(({ variant, propertyName, field, code, message, tone }) => (
            <li key={`${field} ${code}`}>
              <button type="button" data-tone={tone} onClick={() => onReveal(field)}>
                <Icon name={tone} />
                <span className="route" translate="no">
                  <b>{variant}</b> → <span>{propertyName}</span> → <span>{field}</span>
                </span>{' '}
                <span className="finding-message">
                  {message} <i>{tone === 'warning' ? `${code}, ${inspector.warning}` : code}</i>
                </span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
