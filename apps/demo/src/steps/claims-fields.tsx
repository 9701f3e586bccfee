import type { Scope } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { CountedField } from '../fields/counted-field.tsx';
import { TextField } from '../fields/text-field.tsx';
import { useText } from '../language/text-context.ts';
import type { Claims } from './claims.ts';

export function ClaimsFields({ scope }: { scope: Scope<Claims | undefined> }): ReactNode {
  const { hints } = useText();
  return (
    <div className="fields">
      <TextField scope={scope.at('latestClaim')} hint={hints.latestClaim} />
      <TextField scope={scope.at('claimsCost')} inputMode="decimal" hint={hints.claimsCost} />
      <CountedField scope={scope.at('story')} />
    </div>
  );
}
