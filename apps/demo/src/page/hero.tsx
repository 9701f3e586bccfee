import type { ReactNode } from 'react';
import type { Application } from '../application/application.ts';
import { brokenExample, SAVED_REFERENCE, validExample } from '../application/examples.ts';
import { useText } from '../language/text-context.ts';
import { ApplicationLink } from './application-link.tsx';
import { Icon } from './icon.tsx';

interface HeroProps {
  /** Whether a saved application is open. */
  isSaved: boolean;
  onExample: (example: Application) => void;
  onClear: () => void;
}

export function Hero({ isSaved, onExample, onClear }: HeroProps): ReactNode {
  const { site, saved } = useText();
  return (
    <div className="hero">
      <div>
        <h1>{site.headline}</h1>
        <p>{site.lead}</p>
      </div>
      <div className="hero-actions">
        {isSaved ? (
          <ApplicationLink className="button">
            <Icon name="left" />
            {saved.close}
          </ApplicationLink>
        ) : (
          <>
            <button type="button" className="button strong" onClick={() => onExample(brokenExample())}>
              <Icon name="error" />
              {site.loadBroken}
            </button>
            <button type="button" className="button" onClick={() => onExample(validExample())}>
              <Icon name="check" />
              {site.loadValid}
            </button>
            <ApplicationLink className="button" reference={SAVED_REFERENCE}>
              {saved.open}
            </ApplicationLink>
            <button type="button" className="button quiet" onClick={onClear}>
              {site.clear}
            </button>
          </>
        )}
      </div>
    </div>
  );
}
