import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { isSecret, mask } from '../application/secrets.ts';
import { useText } from '../language/text-context.ts';
import { CodeView } from './code-view.tsx';

export function ValuesView(): ReactNode {
  const json = JSON.stringify(useWatch(), (key, value: unknown) => (isSecret(key) ? mask(value) : value), 2);
  return <CodeView label={useText().inspector.values} code={json} />;
}
