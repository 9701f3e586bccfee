import type { Definition } from './rule.js';

/** Goes up when a definition changes after code or a cleaning plan was made from it. */
export let revision = 0;

/** Whether the app has defined any cleaning. Until it has, no factory can pick a validator that cleans. */
export let isCleaningInUse = false;

/** Every change to a definition must be announced here. */
export function announceChange(definition: Definition): void {
  if (definition.watched) revision++;
}

/** Every cleaning step and every shape must be announced here. */
export function announceCleaning(): void {
  isCleaningInUse = true;
}
