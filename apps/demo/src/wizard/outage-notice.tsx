import { useEffect, useRef, type ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';

/** Shown while there is something to retry. */
export function OutageNotice({ onRetry }: { onRetry: (() => void) | undefined }): ReactNode {
  const text = useText().wizard;
  const alert = useRef<HTMLDivElement>(null);
  const submitButton = (): HTMLElement | null | undefined =>
    alert.current?.closest('form')?.querySelector<HTMLElement>('[type="submit"]');
  const isShown = !!onRetry;

  // After a press on the button the notice may lie just off screen. While the visitor types, the page stays still.
  useEffect(() => {
    if (isShown && document.activeElement === submitButton())
      alert.current?.scrollIntoView({ block: 'nearest' });
  }, [isShown]);

  function retry(): void {
    submitButton()?.focus();
    onRetry?.();
  }

  return (
    <div ref={alert} role="alert">
      {isShown && (
        <div className="notice" data-tone="warning">
          <Icon name="warning" />
          <p>{text.unreachable}</p>
          <button type="button" className="button small" onClick={retry}>
            {text.retry}
          </button>
        </div>
      )}
    </div>
  );
}
