export { localDate } from './local-date.js';
export { localNumber } from './local-number.js';
export type { LocalReader } from './local-reader.js';
