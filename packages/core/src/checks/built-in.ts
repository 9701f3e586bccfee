import { choiceChecks } from './choice.js';
import { comparisonChecks } from './comparison.js';
import { digitChecks } from './digits.js';
import { formatChecks } from './format.js';
import { presenceChecks } from './presence.js';
import { sizeChecks } from './size.js';

/** Every built-in check by its code, which is also its method's name and its key in a catalogue. */
export const builtInChecks = {
  ...presenceChecks,
  ...sizeChecks,
  ...comparisonChecks,
  ...formatChecks,
  ...choiceChecks,
  ...digitChecks,
};
