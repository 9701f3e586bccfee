// Most rules are a few built-in checks on one property, and most values pass. Trying those needs no scope.
import type { Rule } from '../model/rule.js';
import type { Key } from '../paths/path.js';

/** Whether a rule has only fixed checks, and its value passes them. */
export function passesFixedChecks({ fixedChecks }: Rule, value: unknown, parent: unknown): boolean {
  if (!fixedChecks || value == null) return false;
  for (let i = 0; i < fixedChecks.length; i++) {
    const { check, args, dynamic } = fixedChecks[i]!;
    const first = dynamic ? (args[0] as (parent: unknown) => unknown)(parent) : args[0];
    if (check.test(value, first, args[1], args[2]) !== true) return false;
  }
  return true;
}

/** The rules that an object does not plainly pass, or undefined if there are none. */
export function openRules(rules: Rule[], parent: Record<Key, unknown>): Rule[] | undefined {
  let open: Rule[] | undefined;
  for (let i = 0; i < rules.length; i++) {
    const rule = rules[i]!;
    const { key } = rule;
    if (key !== undefined && rule.fixedChecks && passesFixedChecks(rule, parent[key], parent)) continue;
    if (open) open.push(rule);
    else open = [rule];
  }
  return open;
}
