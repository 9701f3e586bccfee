import type { Node } from 'typescript/ast';
import { SymbolFlags, type Checker, type Symbol } from 'typescript/sync';

const OUR_SOURCE = /\/packages\/(core|resolver)\/src\//;

/** What an import or a re-export stands for. */
export function targetOf(checker: Checker, symbol: Symbol): Symbol {
  return symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Where the two packages declare it. A member that only react-hook-form declares has none. */
export function declarationsOf(symbol: Symbol): Node[] {
  return symbol.declarations.filter(({ path }) => OUR_SOURCE.test(path)).map((handle) => handle.resolve()!);
}

/** Each instance of a generic type has symbols of its own, so they are compared by these. */
export function idsOf(symbol: Symbol): string[] {
  return declarationsOf(symbol).map((node) => `${node.getSourceFile().fileName}:${node.pos}`);
}

/** The node and all that is under it. */
export function descendantsOf(node: Node): Node[] {
  const nodes = [node];
  node.forEachChild((child) => void nodes.push(...descendantsOf(child)));
  return nodes;
}
