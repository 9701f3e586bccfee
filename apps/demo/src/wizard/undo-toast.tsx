import type { ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { Icon } from '../page/icon.tsx';
import type { UndoOffer } from './use-undo.ts';

export function UndoToast({ offer }: { offer: UndoOffer | undefined }): ReactNode {
  const { undo } = useText();
  return (
    <div aria-live="polite">
      {offer && (
        <div className="toast">
          {undo[offer.change]}
          <button type="button" className="link" onClick={offer.accept}>
            {undo.undo}
          </button>
          <button type="button" className="icon-button" aria-label={undo.dismiss} onClick={offer.dismiss}>
            <Icon name="close" />
          </button>
        </div>
      )}
    </div>
  );
}
