import { useState, type ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import { keyOf } from '../language/text.ts';
import type { PageKind } from '../wizard/pages.ts';
import { CodeView } from './code-view.tsx';
import { sourcesOf } from './source-files.ts';
import type { Finding } from './use-findings.ts';

/** A page's source files, with the rules of its failing fields marked. */
export function SourceView({ page, findings }: { page: PageKind; findings: readonly Finding[] }): ReactNode {
  const { inspector } = useText();
  const files = sourcesOf(page);
  const [chosen, setChosen] = useState<string>();
  const open = files.find(({ name }) => name === chosen) ?? files[0]!;
  const marked = findings.filter(({ code }) => code !== 'server');
  const lines = open.code
    .trimEnd()
    .split('\n')
    .map((text) => ({
      text,
      tone: marked.find(({ field }) => text.includes(`ruleFor((x) => x.${keyOf(field)})`))?.tone,
    }));
  const afterImports = lines.findIndex(({ text }) => text && !text.startsWith('import'));

  return (
    <>
      <fieldset className="files" aria-label={inspector.files}>
        {files.map(({ name }) => (
          <button key={name} type="button" aria-pressed={name === open.name} onClick={() => setChosen(name)}>
            {name}
          </button>
        ))}
      </fieldset>
      <CodeView label={open.name} lines={lines} firstLine={afterImports} />
    </>
  );
}
