import { listErrors } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { useFormContext, useFormState } from 'react-hook-form';
import type { Application } from '../application/application.ts';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';
import { stepIndexOf } from './pages.ts';

interface ErrorSummaryProps {
  isShown: boolean;
  onReveal: (name: string) => void;
}

/** The alert is always in the page, because a screen reader announces only changes to one that it knows. */
export function ErrorSummary({ isShown, onReveal }: ErrorSummaryProps): ReactNode {
  const text = useText();
  const { getValues } = useFormContext<Application>();
  const errors = listErrors(useFormState<Application>().errors);

  function placeOf(name: string): string {
    if (name === 'steps') return text.fields.steps;
    const step = getValues().steps[stepIndexOf(name) ?? -1];
    return text.pages[step?.kind ?? 'review'].title;
  }

  return (
    <div role="alert">
      {isShown && errors.length > 0 && (
        <div className="notice summary" data-tone="error">
          <Icon name="error" />
          <div>
            <h3>{text.wizard.problems(errors.length)}</h3>
            <ul>
              {errors.map(({ name, error }) => (
                <li key={name}>
                  <button type="button" className="link" onClick={() => onReveal(name)}>
                    {placeOf(name)}: {error.message}
                  </button>
                </li>
              ))}
            </ul>
          </div>
        </div>
      )}
    </div>
  );
}
