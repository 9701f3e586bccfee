import type { Step } from './step.js';

declare const process: { env: { NODE_ENV?: string } };

function firstRepeated(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

/** An id or a slug that two steps have, if any. It is looked for only in development. */
export function repeatedName(steps: readonly Step[]): string | undefined {
  try {
    if (process.env.NODE_ENV !== 'production')
      return firstRepeated(steps.map(({ id }) => id)) ?? firstRepeated(steps.map(({ slug }) => slug));
  } catch {
    // A page that was built by no bundler has no `process`.
  }
  return undefined;
}
