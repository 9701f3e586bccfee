import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { useText } from '../language/text-context.ts';
import type { Page } from '../wizard/pages.ts';
import { CodeView } from './code-view.tsx';
import { firstLineOf, jsonLines } from './json-lines.ts';

/** All the values as they were entered, scrolled to the open step's. */
export function ValuesView({ page }: { page: Page }): ReactNode {
  const { inspector } = useText();
  const lines = jsonLines(useWatch());
  return (
    <>
      <p className="view-note">{inspector.valuesNote}</p>
      <CodeView label={inspector.values} lines={lines} firstLine={firstLineOf(lines, page)} />
    </>
  );
}
