import { useEffect, useRef, type ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { Icon } from './icon.tsx';

export function Success({ reference, onRestart }: { reference: string; onRestart: () => void }): ReactNode {
  const { success } = useText();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  return (
    <div className="card success">
      <span className="seal">
        <Icon name="check" />
      </span>
      <h1 ref={heading} tabIndex={-1}>
        {success.title}
      </h1>
      <p>{success.body}</p>
      <dl>
        <dt>{success.reference}</dt>
        <dd>{reference}</dd>
      </dl>
      <button type="button" className="button primary" onClick={onRestart}>
        {success.again}
      </button>
    </div>
  );
}
