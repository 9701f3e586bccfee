import type { ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';
import type { Flow } from './use-application.ts';

export function PageActions({ flow: { wizard } }: { flow: Flow }): ReactNode {
  const text = useText().wizard;
  const { isFirst, isLast, isBusy } = wizard;
  return (
    <div className="page-actions">
      {!isFirst && (
        <button type="button" className="button" onClick={wizard.back}>
          <Icon name="left" />
          {text.back}
        </button>
      )}
      {!isLast && (
        <p className="required-key" aria-hidden="true">
          <span className="required">*</span> {text.required}
        </p>
      )}
      {/* A `disabled` button would drop the keyboard's focus. */}
      <button type="submit" className="button primary" aria-disabled={isBusy} {...wizard.nextButton}>
        {isLast ? text.send : text.next}
        <Icon name={isBusy ? 'pending' : 'right'} />
      </button>
    </div>
  );
}
