import type { Lookups } from '../src/application/application.ts';

/** What the insurer has on file. A real server would ask its database. */
export interface Records extends Lookups {
  isStolen: (plate: string) => Promise<boolean>;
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
  };
}
