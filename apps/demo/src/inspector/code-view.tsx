import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { highlight } from './highlight.ts';

interface CodeViewProps {
  label: string;
  /** A line with a tone is marked. */
  lines: readonly { text: string; tone?: string | undefined }[];
  /** The line to scroll to, counted from 0. */
  firstLine: number;
}

export function CodeView({ label, lines, firstLine }: CodeViewProps): ReactNode {
  const view = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const lineAbove = view.current?.querySelectorAll<HTMLElement>('.line')[firstLine - 1];
    if (view.current) view.current.scrollTop = lineAbove?.offsetTop ?? 0;
  }, [label, firstLine]);

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must be able to scroll it.
    <section ref={view} className="code" aria-label={label} tabIndex={0}>
      <pre translate="no">
        {lines.map((line, number) => (
          <span key={number} className="line" data-tone={line.tone}>
            {highlight(line.text).map(({ kind, text }, index) => (
              <span key={index} data-token={kind}>
                {text}
              </span>
            ))}
            {'\n'}
          </span>
        ))}
      </pre>
    </section>
  );
}
