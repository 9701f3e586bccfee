// What `@polyvalid/react-hook-form` shares with the engine. It is no part of the public API.
export { isAdvice } from './model/failure.js';
export type { Step, Task } from './model/rule.js';
export { isPromise } from './model/tasks.js';
export { isAt, isWithin, overlaps, parsePath, type Key } from './paths/path.js';
export { ValidationResult } from './results/result.js';
export { abandonable } from './run/outcome.js';
export type { Intercept } from './run/scope.js';
export { rootScope, runNow, start } from './run/start.js';
export { isBlank } from './values/blank.js';
export { listOf } from './values/list.js';
export { memoize } from './values/memoize.js';
export { isObject } from './values/read.js';
