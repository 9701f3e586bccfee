import { useValue } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import type { Claims } from '../steps/claims.ts';
import type { Step } from '../steps/step.ts';
import { answersOf } from './answers.ts';
import type { Page } from './pages.ts';

interface ReviewProps {
  pages: readonly Page[];
  onEdit: (id: string) => void;
}

/** The cleaned values, which are the ones that will be sent. */
export function Review({ pages, onEdit }: ReviewProps): ReactNode {
  return (
    <div className="review">
      {pages.map(
        (page) =>
          page.kind !== 'review' && <ReviewPart key={page.id} page={page} onEdit={() => onEdit(page.id)} />,
      )}
    </div>
  );
}

function ReviewPart({
  page,
  onEdit,
}: {
  page: Exclude<Page, { kind: 'review' }>;
  onEdit: () => void;
}): ReactNode {
  const text = useText();
  const { title } = text.pages[page.kind];
  const values = useValue<Step | Claims | undefined>(page.scope);
  return (
    <div className="review-step">
      <h3>{title}</h3>
      <button type="button" className="link" aria-label={`${text.review.edit}: ${title}`} onClick={onEdit}>
        {text.review.edit}
      </button>
      <dl>
        {answersOf(values, text).map(([question, answer], row) => (
          <div key={row}>
            <dt>{question}</dt>
            <dd className={answer ? undefined : 'blank'}>{answer || text.review.blank}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
