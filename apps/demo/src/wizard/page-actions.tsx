import type { ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';
import type { Flow } from './use-application.ts';

export function PageActions({ flow: { wizard, page, isBusy } }: { flow: Flow }): ReactNode {
  const text = useText().wizard;
  const isReview = page.kind === 'review';
  return (
    <div className="page-actions">
      {wizard.index > 0 && (
        <button type="button" className="button" onClick={wizard.back}>
          <Icon name="left" />
          {text.back}
        </button>
      )}
      {!isReview && (
        <p className="required-key" aria-hidden="true">
          <span className="required">*</span> {text.required}
        </p>
      )}
      {/* A `disabled` button would drop the keyboard's focus. */}
      <button type="submit" className="button primary" aria-disabled={isBusy} {...wizard.nextButton}>
        {isReview ? text.send : text.next}
        <Icon name={isBusy ? 'pending' : 'right'} />
      </button>
    </div>
  );
}
