import {
  isBindingElement,
  isClassDeclaration,
  isIdentifier,
  isImportSpecifier,
  isObjectBindingPattern,
  isObjectLiteralExpression,
  type Identifier,
} from 'typescript/ast';
import type { Checker, Symbol } from 'typescript/sync';
import type { Example } from '../examples.ts';
import type { ManualProgram } from './program.ts';
import { descendantsOf, idsOf, targetOf } from './symbols.ts';

/** In `const { rows } = list`, `{ debounceMs: 0 }` and an override, the name is declared and also names a member. */
function memberNamedBy(checker: Checker, { parent, text }: Identifier): Symbol | undefined {
  const holder = parent.parent;
  if (isBindingElement(parent) && isObjectBindingPattern(holder))
    return checker.getTypeAtLocation(holder).getProperty(text);
  const base = isClassDeclaration(holder) && holder.heritageClauses?.[0]?.types[0];
  if (base) return checker.getTypeAtLocation(base).getProperty(text);
  if (!isObjectLiteralExpression(holder)) return undefined;
  return checker.getContextualType(holder)?.getNonNullableType().getProperty(text);
}

/** By the id of a declaration in the packages, the examples that use it. An import alone is no use. */
export function examplesByDeclaration({ checker, examples }: ManualProgram): Map<string, Example[]> {
  const users = new Map<string, Example[]>();
  for (const example of examples) {
    const names = descendantsOf(example.file)
      .filter(isIdentifier)
      .filter(({ parent }) => !isImportSpecifier(parent));
    const symbols = [
      ...checker.getSymbolAtLocation(names),
      ...names.map((name) => memberNamedBy(checker, name)),
    ];
    const ids = [...new Set(symbols)].flatMap((symbol) => (symbol ? idsOf(targetOf(checker, symbol)) : []));
    for (const id of new Set(ids)) users.set(id, [...(users.get(id) ?? []), example]);
  }
  return users;
}
