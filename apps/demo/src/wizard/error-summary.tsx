import { useErrors } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';
import { pageOf } from './pages.ts';
import type { Flow } from './use-application.ts';

/** The alert is always in the page, because a screen reader announces only changes to one that it knows. */
export function ErrorSummary({ flow }: { flow: Flow }): ReactNode {
  const text = useText();
  const errors = useErrors(flow.form.scope);

  function placeOf(name: string): string {
    if (name === flow.steps.name) return text.fields.steps;
    return text.pages[pageOf(flow.wizard.steps, name)?.kind ?? 'review'].title;
  }

  return (
    <div role="alert">
      {flow.wasRefused && errors.length > 0 && (
        <div className="notice summary" data-tone="error">
          <Icon name="error" />
          <div>
            <h3>{text.wizard.problems(errors.length)}</h3>
            <ul>
              {errors.map(({ name, message }) => (
                <li key={name}>
                  <button type="button" className="link" onClick={() => flow.reveal(name)}>
                    {placeOf(name)}: {message}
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
