// An app may load two copies of this package, as when its rules come from a package of their own. They share this.
import type { AnyValidator, Definition } from './rule.js';

/** Goes up when a release changes the rule model, the cursor or the shared state in a way that an older one cannot run. */
export const FORMAT = 2;

interface Shared {
  /** Goes up when a definition changes after code or a cleaning plan was made from it. It only expires caches. */
  revision: number;
  /** What `configure` last set. */
  settings?: unknown;
}

export const shared: Shared = ((globalThis as Record<symbol, Shared>)[Symbol.for(`polyvalid.${FORMAT}`)] ??= {
  revision: 0,
});

/** Every change to a definition must be announced here. */
export function announceChange(definition: Definition): void {
  if (definition.watched) shared.revision++;
}

/** A validator's rules. Those of a copy that this one cannot run are refused. */
export function definitionOf(validator: AnyValidator): Definition {
  const definition = validator['~definition'];
  if (definition.format === FORMAT) return definition;
  throw new TypeError('This validator is from another version of @polyvalid/core. Install one version.');
}
