// What `@polyvalid/react-hook-form` shares with the engine. It is no part of the public API.

// Running with remembered answers, and the test of "unchanged" that they go by.
export { fingerprint, isSame, type Fingerprint } from './session/fingerprint.js';
export {
  LiveRunner,
  type CheckError,
  type CheckError as Fault,
  type RunState,
  type RunState as Findings,
} from './session/live-runner.js';

// Paths.
export { PathSet } from './paths/path-set.js';
export { isWithin, overlaps, parsePath, type Key } from './paths/path.js';
