import type { Scope } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import { TextField } from '../fields/text-field.tsx';
import { useText } from '../language/text-context.ts';
import type { Vehicle } from './step.ts';

export function VehicleFields({ scope }: { scope: Scope<Vehicle> }): ReactNode {
  const { hints } = useText();
  return (
    <>
      <TextField scope={scope.at('model')} />
      <TextField scope={scope.at('plate')} hint={hints.plate} />
      <TextField scope={scope.at('coverStart')} type="date" />
      <TextField scope={scope.at('coverEnd')} type="date" />
      <TextField scope={scope.at('yearlyDistance')} inputMode="numeric" hint={hints.yearlyDistance} />
    </>
  );
}
