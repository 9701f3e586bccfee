import type { ReactNode } from 'react';
import type { Application } from '../application/application.ts';
import { brokenExample, validExample } from '../application/examples.ts';
import { useText } from '../language/text-context.ts';
import { Icon } from './icon.tsx';

interface HeroProps {
  onExample: (example: Application) => void;
  onClear: () => void;
}

export function Hero({ onExample, onClear }: HeroProps): ReactNode {
  const { site } = useText();
  return (
    <div className="hero">
      <div>
        <h1>{site.headline}</h1>
        <p>{site.lead}</p>
      </div>
      <div className="hero-actions">
        <button type="button" className="button strong" onClick={() => onExample(brokenExample())}>
          <Icon name="error" />
          {site.loadBroken}
        </button>
        <button type="button" className="button" onClick={() => onExample(validExample())}>
          <Icon name="check" />
          {site.loadValid}
        </button>
        <button type="button" className="button quiet" onClick={onClear}>
          {site.clear}
        </button>
      </div>
    </div>
  );
}
