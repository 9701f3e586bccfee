// What `@polyvalid/react-hook-form` shares with the engine. It is no part of the public API.

// Running with remembered answers, and the test of "unchanged" that they go by.
export { fingerprint, isSame, type Fingerprint } from './session/fingerprint.js';
export { LiveRunner, type CheckError, type RunState } from './session/live-runner.js';
export { trackReads } from './session/track-reads.js';

// Paths.
export { PathSet } from './paths/path-set.js';
export { isWithin, overlaps, parsePath, type Key } from './paths/path.js';

// What applies at one path.
export { cleanedValueAt } from './passes/field/cleaned-value.js';
export { fieldRules, type FieldRules } from './passes/field/field-rules.js';
export type { FieldOptions } from './passes/field/field.js';
export { fieldLimits, type Limits } from './passes/field/limits.js';
export type { ValueRead } from './passes/field/reads.js';
export { unreadableFailure } from './passes/field/unreadable-failure.js';

// Reading values as the engine does.
export { isAdvice } from './model/failure.js';
export { localeTagOf } from './runtime/settings.js';
export { tagOfText } from './runtime/variants.js';
export { isBlank } from './values/blank.js';
export { toTime } from './values/date.js';
export { toNumber } from './values/number.js';
export { isPlain } from './values/plain.js';
export { isObject } from './values/read.js';
