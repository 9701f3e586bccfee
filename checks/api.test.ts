import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';

const app = inject('app');
// TypeScript 5 has the compiler API that this needs.
const ts = createRequire(join(app, 'package.json'))('typescript');
const printer = ts.createPrinter({ removeComments: true });
const dist = (name) => join(app, 'node_modules/@polyvalid', name, 'dist');
const declarations = (name, folder) =>
  readdirSync(join(dist(name), folder)).filter((file) => file.endsWith('.d.ts'));

const entries = {
  core: [
    'index.d.ts',
    'testing/index.d.ts',
    'compile/index.d.ts',
    ...declarations('core', 'locales').map((file) => `locales/${file}`),
  ],
  'react-hook-form': ['index.d.ts'],
};

describe.each(Object.entries(entries))('@polyvalid/%s', (name, files) => {
  const program = ts.createProgram(
    files.map((file) => join(dist(name), file)),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const target = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(dist(name), file))));

  /** Every top-level declaration of the package that an export leads to, as text. */
  function reachable() {
    const found = new Map();
    const add = (symbol) => {
      for (const declaration of target(symbol).declarations ?? []) {
        const statement = ts.findAncestor(declaration, (node) => node.parent && ts.isSourceFile(node.parent));
        if (!statement?.getSourceFile().fileName.startsWith(dist(name)) || found.has(statement)) continue;
        found.set(
          statement,
          printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile()),
        );
        visit(statement);
      }
    };
    const visit = (node) => {
      // Members that start with `~` are not public, and neither is the rule model behind them.
      if (
        node.name?.text === '~definition' ||
        (ts.isParameter(node) && node.type?.getText() === 'Definition')
      )
        return;
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol) add(symbol);
      ts.forEachChild(node, visit);
    };
    files.flatMap(exportsOf).forEach(add);
    return [...found.values()].map((text) => text.replace(/^(export )?(declare )?/, '')).sort();
  }

  test('the public API is as reported', async () => {
    const names = files.map(
      (file) =>
        `// ${file}\n${exportsOf(file)
          .map((symbol) => `//   ${symbol.name}\n`)
          .sort()
          .join('')}`,
    );
    await expect(`${[...names, ...reachable()].join('\n')}\n`).toMatchFileSnapshot(`api/${name}.txt`);
  });

  test('it has no any', () => {
    expect(reachable().filter((text) => /\bany\b/.test(text))).toEqual([]);
  });

  test('every export has a doc comment', () => {
    const bare = files
      .flatMap(exportsOf)
      .filter((symbol) => !target(symbol).getDocumentationComment(checker).length);
    expect(bare.map((symbol) => symbol.name)).toEqual([]);
  });
});
