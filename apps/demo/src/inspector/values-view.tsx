import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { isSecret, mask } from '../application/secrets.ts';
import { useText } from '../language/text-context.ts';
import { CodeView } from './code-view.tsx';

/** All the values, scrolled to the open step's. */
export function ValuesView({ index }: { index: number }): ReactNode {
  const json = JSON.stringify(useWatch(), (key, value: unknown) => (isSecret(key) ? mask(value) : value), 2);
  const stepStarts = json.split('\n').flatMap((line, number) => (line === '    {' ? [number] : []));
  return <CodeView label={useText().inspector.values} code={json} firstLine={stepStarts[index] ?? 0} />;
}
