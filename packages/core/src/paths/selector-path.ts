import { parsePath, toKey, type Key } from './path.js';

/** A member chain such as `x => x.address.zip`, or the same as dotted text. */
export type Selector = string | ((value: never, ...rest: never[]) => unknown);

/**
 * The members that a function reads, or undefined if it does anything else.
 * It is run against a recorder and its source text is never read, so minified code works.
 */
export function memberChain(selector: Exclude<Selector, string>): Key[] | undefined {
  const select = selector as (value: unknown, ctx: unknown) => unknown;
  const path: Key[] = [];
  let last: object;
  const recorder = (): object =>
    (last = new Proxy(
      {},
      {
        get(_, key, receiver) {
          if (receiver !== last || typeof key !== 'string') throw new TypeError();
          path.push(toKey(key));
          return recorder();
        },
      },
    ));
  try {
    const root = recorder();
    if (select(root, root) !== last!) return undefined;
    // `x => x.a ?? x.b` looks like `x => x.a` until `a` is null.
    const withNull = path.reduceRight<unknown>((value, key) => ({ [key]: value }), null);
    return select(withNull, withNull) === null ? path : undefined;
  } catch {
    return undefined;
  }
}

/** The path that a selector names. */
export function selectorPath(selector: Selector): Key[] {
  const path = typeof selector === 'string' ? parsePath(selector) : memberChain(selector);
  if (!path) {
    throw new TypeError(
      'A selector must be a plain member chain, such as x => x.a.b. Use transform or must.',
    );
  }
  return path;
}
