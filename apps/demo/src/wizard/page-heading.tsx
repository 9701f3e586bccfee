import { useEffect, useRef, type ReactNode } from 'react';
import { useText } from '../language/text-context.ts';
import type { Page } from './pages.ts';

/** It takes focus when the page changes, so that a screen reader starts at the top of the new page. */
export function PageHeading({ page, position }: { page: Page; position: string }): ReactNode {
  const { title, intro } = useText().pages[page.kind];
  const heading = useRef<HTMLHeadingElement>(null);
  const shown = useRef(page.id);

  useEffect(() => {
    if (shown.current !== page.id) heading.current?.focus();
    shown.current = page.id;
  }, [page.id]);

  return (
    <div className="page-heading">
      <p className="eyebrow">{position}</p>
      <h2 ref={heading} tabIndex={-1}>
        {title}
      </h2>
      <p>{intro}</p>
    </div>
  );
}
