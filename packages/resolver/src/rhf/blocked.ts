/** The key of an error that keeps a form invalid for a reason that belongs to no field, such as a pending check. */
export const BLOCKED = '~blocked';
