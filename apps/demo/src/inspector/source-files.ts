import type { PageKind } from '../wizard/pages.ts';

export interface SourceFile {
  name: string;
  code: string;
}

// The very files that the form and the server run, so the inspector cannot fall out of date.
const FILES = import.meta.glob<string>(
  [
    '../*/*-validator.ts',
    '../channels/providers/*.tsx',
    '../channels/registry.ts',
    '../../server/server-validator.ts',
  ],
  { query: '?raw', import: 'default', eager: true },
);

function filesAt(pathPart: string): SourceFile[] {
  return Object.entries(FILES)
    .filter(([path]) => path.includes(pathPart))
    .map(([path, code]) => ({ name: path.slice(path.lastIndexOf('/') + 1), code }));
}

/** A page's own validator, and then the files that it works with. */
export function sourcesOf(page: PageKind): SourceFile[] {
  if (page === 'review') return [...filesAt('/application-validator'), ...filesAt('/server-validator')];
  const related = page === 'notifications' ? '/channels/' : '/application-validator';
  return [...filesAt(`/${page}-validator`), ...filesAt(related)];
}
