import { parsePath, type Key } from '@polyvalid/core/internal';

/** How System.Text.Json starts a path: `$.steps[1].age`, `$['first name']`. */
export const JSON_ROOT = /^\$(?=[.[]|$)/;

/** The keys in a path as .NET or JavaScript writes it. */
export function parseServerPath(text: string): Key[] {
  return parsePath(
    text.replace(JSON_ROOT, '').replace(/\['([^']*)'\]/g, (_, name: string) => `[${JSON.stringify(name)}]`),
  );
}

/** A server may leave a `%` in a fragment unescaped. */
function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** The keys in a JSON Pointer, `/a/0/b`, which may be a URI's fragment, `#/a/0/b`. Other text has none. */
export function parsePointer(text: string): Key[] {
  const [start, ...keys] = (text.startsWith('#') ? decodeFragment(text.slice(1)) : text).split('/');
  return start ? [] : keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}
