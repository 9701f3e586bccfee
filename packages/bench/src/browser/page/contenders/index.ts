import type { Contender } from '../contender.js';
import { noWork } from './no-work.js';
import { hook, resolver, scopes } from './polyvalid.js';
import { zod } from './zod.js';

/** Every contender, by its name on the command line. */
export const contenders: Record<string, Contender> = { zod, 'no-work': noWork, resolver, hook, scopes };
