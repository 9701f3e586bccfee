import type { Application, Lookups } from '../src/application/application.ts';
import { SAVED_REFERENCE, savedExample } from '../src/application/examples.ts';

/** What the insurer has on file. A real server would ask its database. */
export interface Records extends Lookups {
  isStolen: (plate: string) => Promise<boolean>;
  find: (reference: string) => Application | undefined;
}

const INSURED = new Set(['taken@example.com']);
const STOLEN = new Set(['STOLEN1']);

/** Sample records. They answer slowly on purpose, so that a pending check can be seen. */
export function sampleRecords(delayMs = 600): Records {
  const slowly = (answer: boolean): Promise<boolean> =>
    new Promise((resolve) => setTimeout(resolve, delayMs, answer));
  return {
    isEmailFree: (email) => slowly(!INSURED.has(email.toLowerCase())),
    isStolen: (plate) => slowly(STOLEN.has(plate.replace(/[\s-]/g, '').toUpperCase())),
    find: (reference) => (reference === SAVED_REFERENCE ? savedExample() : undefined),
  };
}
