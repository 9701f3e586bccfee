import type { Definition } from './rule.js';

/** Goes up when a definition changes after code was generated from it. */
export let revision = 0;

/** Every change to a definition must be announced here. */
export function announceChange(definition: Definition): void {
  if (definition.compiled) revision++;
}
