import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { highlight } from './highlight.ts';

interface CodeViewProps {
  label: string;
  code: string;
  /** The line to scroll to, counted from 0. */
  firstLine: number;
  /** The lines that hold one of these texts are marked with its tone. */
  marks?: readonly { text: string; tone: string }[];
}

export function CodeView({ label, code, firstLine, marks = [] }: CodeViewProps): ReactNode {
  const lines = code.trimEnd().split('\n');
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
          <span key={number} className="line" data-tone={marks.find(({ text }) => line.includes(text))?.tone}>
            {highlight(line).map(({ kind, text }, index) => (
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
