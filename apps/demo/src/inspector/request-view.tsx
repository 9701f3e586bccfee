import { useFluentFormContext, useValue } from '@polyvalid/react-hook-form';
import type { ReactNode } from 'react';
import type { Application } from '../application/application.ts';
import { useText } from '../language/text-context.ts';
import type { Page } from '../wizard/pages.ts';
import { CodeView } from './code-view.tsx';
import { firstLineOf, jsonLines, type JsonLine } from './json-lines.ts';

function valuesByField(lines: readonly JsonLine[]): Map<string, string | undefined> {
  return new Map(lines.flatMap(({ field, value }) => (value === undefined ? [] : [[field, value]])));
}

/** The body that would be sent. For a saved application, it marks what differs from the server's. */
export function RequestView({ page, saved }: { page: Page; saved: Application | undefined }): ReactNode {
  const { inspector } = useText();
  const lines = jsonLines(useValue(useFluentFormContext<Application>().scope));
  const now = valuesByField(lines);
  const before = saved ? valuesByField(jsonLines(saved)) : now;
  const changed = new Set(
    [...now.keys(), ...before.keys()].filter((field) => now.get(field) !== before.get(field)),
  );
  const firstChange = page.kind === 'review' ? lines.findIndex(({ field }) => changed.has(field)) : -1;
  return (
    <>
      <p className="view-note">
        {inspector.requestNote} {saved && <b>{inspector.changes(changed.size)}</b>}
      </p>
      <CodeView
        label={inspector.request}
        lines={lines.map(({ text, field }) => ({ text, tone: changed.has(field) ? 'warning' : undefined }))}
        firstLine={firstChange < 0 ? firstLineOf(lines, page) : firstChange}
      />
    </>
  );
}
