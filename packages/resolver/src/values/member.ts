import { fingerprint, isObject, isSame, parsePath, type Key } from '@polyvalid/core/internal';

/** The path of a field's name. Most names have only dots, and splitting those is far quicker than parsing. */
export function parseName(name: string): Key[] {
  return name && !name.includes('[') ? name.split('.') : parsePath(name);
}

/** An own member, so that a missing `constructor` or `__proto__` reads as missing. */
export function member(holder: unknown, key: Key): unknown {
  if (!isObject(holder)) return undefined;
  // No index is inherited.
  if (typeof key === 'number') return holder[key];
  return Object.hasOwn(holder, key) ? holder[key] : undefined;
}

export function memberAt(holder: unknown, path: readonly Key[]): unknown {
  return path.reduce(member, holder);
}

/** Sets a member whatever its name: plain assignment to `__proto__` would change the prototype. */
export function put(node: Record<Key, unknown>, key: Key, value: unknown): void {
  if (key !== '__proto__') node[key] = value;
  else Object.defineProperty(node, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Sets a member at any depth. A missing parent is made, as a list if its key is a number. */
export function putAt(root: object, path: readonly Key[], value: unknown): void {
  let holder = root as Record<Key, unknown>;
  for (let i = 0; i < path.length - 1; i++) {
    if (!isObject(member(holder, path[i]!))) put(holder, path[i]!, Number.isNaN(+path[i + 1]!) ? {} : []);
    holder = holder[path[i]!] as Record<Key, unknown>;
  }
  put(holder, path.at(-1)!, value);
}

/** Deletes a member at any depth. Unlike react-hook-form's `unset`, it leaves an emptied parent where it is. */
export function deleteAt(root: object, path: readonly Key[]): void {
  const holder = memberAt(root, path.slice(0, -1));
  if (isObject(holder)) delete holder[path.at(-1)!];
}

/** Whether two values hold the same, at every depth. */
export function isEqual(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || isSame(fingerprint(a), fingerprint(b));
}
