import type { Request } from './request.js';
import { Scheduler } from './scheduler.js';
import type { Validation } from './validation.js';

/** A validation that leaves no trace: it starts no request, and aborts none. Every async check in it is pending. */
export function peek(request: Request): Validation {
  return new Scheduler().look(request);
}

/** What each `fluentResolver` was made from. */
export const resolverSettings = new WeakMap<object, Pick<Request, 'validator' | 'options'>>();
