import type { ReactNode } from 'react';
import { useParam } from './address.ts';

interface ApplicationLinkProps {
  /** With none, it leads to the visitor's own application. */
  reference?: string;
  className: string;
  children: ReactNode;
}

export function ApplicationLink({ reference, className, children }: ApplicationLinkProps): ReactNode {
  const lang = useParam('lang');
  const query = new URLSearchParams({ ...(lang && { lang }), ...(reference && { application: reference }) });
  return (
    <a className={className} href={`?${query}`}>
      {children}
    </a>
  );
}
