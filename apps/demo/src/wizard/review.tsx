import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Application } from '../application/application.ts';
import { useText } from '../language/text-context.ts';
import { answersOf } from './answers.ts';

export function Review({ onEdit }: { onEdit: (index: number) => void }): ReactNode {
  const text = useText();
  const steps = useWatch<Application, 'steps'>({ name: 'steps' });
  return (
    <div className="review">
      {steps.map((step, index) => {
        const { title } = text.pages[step.kind];
        return (
          <div key={index} className="review-step">
            <h3>{title}</h3>
            <button
              type="button"
              className="link"
              aria-label={`${text.review.edit}: ${title}`}
              onClick={() => onEdit(index)}
            >
              {text.review.edit}
            </button>
            <dl>
              {answersOf(step, text).map(([question, answer], row) => (
                <div key={row}>
                  <dt>{question}</dt>
                  <dd className={answer ? undefined : 'blank'}>{answer || text.review.blank}</dd>
                </div>
              ))}
            </dl>
          </div>
        );
      })}
    </div>
  );
}
