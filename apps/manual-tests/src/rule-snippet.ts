// A block such as this one is a rule snippet. It leaves out the validator around it, and says what the rule does:
//
//   v.ruleFor((x) => x.age).asNumber().integer();
//   // { age: '21' } becomes { age: 21 }
//   // { age: 21 } passes
//   // { age: 2.5 } fails as integer: Age must be a whole number.
//
// A long message may follow on a line of its own, indented.

const IMPORT = /^import .*\n/gm;
const CLAIM = /^\/\/ (\{.*?\}) (?:passes|becomes (\{.*\})|(fails|warns) as (\w+): (.+))$/gm;

/** Whether a block is a few rules with no validator around them. */
export function isRuleSnippet(block: string): boolean {
  return /^v\./m.test(block);
}

function claimsOf(block: string): string[] {
  const claims = Array.from(
    block.replaceAll(':\n//   ', ': ').matchAll(CLAIM),
    ([, input, output, verb, code, message]) => {
      const failures = JSON.stringify(code ? [`${verb} as ${code}: ${message}`] : []);
      return `{ input: ${input}, failures: ${failures}${output ? `, output: ${output}` : ''} }`;
    },
  );
  if (claims.length !== (block.match(/^\/\/ \{/gm)?.length ?? 0))
    throw new Error(
      `A comment that starts with a value must say passes, becomes, fails as or warns as:\n${block}`,
    );
  return claims;
}

/** The snippet as a module that exports its `rules`, on the manual's `Fields` type, and its `claims`. */
export function moduleOfSnippet(block: string): string {
  return `${block.match(IMPORT)?.join('') ?? ''}import { validator } from '@polyvalid/core';
import type { Fields } from './fields';
export const rules = validator<Fields>((v) => {
${block.replace(IMPORT, '')}});
export const claims: unknown[] = [${claimsOf(block).join(', ')}];
`;
}
