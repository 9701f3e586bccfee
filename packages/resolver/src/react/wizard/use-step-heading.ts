'use client';

import * as React from 'react';

/** Props for a step's heading. */
export interface HeadingProps {
  ref: (element: { focus(): void } | null) => void;
  tabIndex: -1;
}

/** Props for a heading that takes the focus when `stepId` changes, so that a screen reader starts at its top. */
export function useStepHeading(stepId: string | undefined): HeadingProps {
  const element = React.useRef<{ focus(): void } | null>(null);
  const shown = React.useRef(stepId);
  React.useEffect(() => {
    if (shown.current !== stepId && shown.current !== undefined) element.current?.focus();
    shown.current = stepId;
  }, [stepId]);
  return React.useMemo(() => ({ ref: (found) => void (element.current = found), tabIndex: -1 }), []);
}
