import { compile } from '../src/compile/index.js';
import type { Validator } from '../src/index.js';

type Prepare = <T>(rules: Validator<T>) => Validator<T>;

/** The two ways to run a validator, for `describe.each`. */
export const engines: [name: string, prepare: Prepare][] = [
  ['the engine', (rules) => rules],
  ['compiled code', compile],
];
