import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';
import type { Section } from './section';

/** An import name, and what it exports by name. */
interface Entry {
  name: string;
  exports: Map<string, ts.Symbol>;
}

/** What each library in a built folder exports, and then the shapes that those exports mention. */
export async function librarySections(folder: string): Promise<Section[]> {
  const files = readdirSync(folder).filter((file) => file.endsWith('.d.ts'));
  const program = ts.createProgram(
    files.map((file) => join(folder, file)),
    { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const entries = files
    .map((file) => entryOf(checker, file, program.getSourceFile(join(folder, file))!))
    .sort((a, b) => (a.name < b.name ? -1 : 1));

  const exported = new Set(entries.flatMap(({ exports }) => [...exports.values()]));
  const reached = new Set(exported);
  for (const symbol of reached) for (const one of mentionedBy(program, symbol)) reached.add(one);
  const unnamed = [...reached].filter((symbol) => !exported.has(symbol));

  return Promise.all([
    ...entries.map((entry) => {
      const browser = entries.find(({ name }) => name === `${entry.name}/browser`);
      return section(`Library: ${entry.name}`, describeEntry(entry, browser));
    }),
    section(
      'Shapes that the exports use, under names that cannot be imported',
      unnamed.map(declarationText).sort(),
    ),
  ]);
}

function entryOf(checker: ts.TypeChecker, file: string, module: ts.SourceFile): Entry {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(module)!);
  return {
    name: `@${file.replace('.d.ts', '').replaceAll('-', '/')}`,
    exports: new Map(symbols.map((symbol) => [symbol.name, checker.getAliasedSymbol(symbol)])),
  };
}

function describeEntry({ exports }: Entry, browser?: Entry): string[] {
  const shared = [...(browser?.exports.keys() ?? [])];
  const hasAll = browser && shared.every((name) => exports.get(name) === browser.exports.get(name));
  const own = [...exports.keys()].filter((name) => !hasAll || !shared.includes(name)).sort();
  const texts = own.map((name) => {
    const symbol = exports.get(name)!;
    if (name === symbol.name) return declarationText(symbol);
    const alias = `export { ${symbol.name} as ${name} };`;
    return exports.has(symbol.name) ? alias : `${declarationText(symbol)}\n${alias}`;
  });
  return hasAll ? [`export * from '${browser.name}';`, ...texts] : texts;
}

/** Our own types and values that a declaration refers to. */
function mentionedBy(program: ts.Program, symbol: ts.Symbol): ts.Symbol[] {
  const checker = program.getTypeChecker();
  const found: ts.Symbol[] = [];
  const visit = (node: ts.Node): void => {
    const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (named)
      found.push(named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named);
    ts.forEachChild(node, visit);
  };
  symbol.declarations?.forEach(visit);
  const isOurStatement = (node: ts.Node): boolean => {
    const file = node.getSourceFile();
    const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
    return statement.parent === file && !program.isSourceFileFromExternalLibrary(file);
  };
  return found.filter((one) => one.declarations?.some(isOurStatement));
}

const printer = ts.createPrinter({ removeComments: true });

function declarationText({ declarations = [] }: ts.Symbol): string {
  return declarations
    .map((node) => {
      const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
      return ts.isVariableDeclaration(node) ? `const ${text};` : text;
    })
    .join('\n')
    .replace(/^(export )?(declare )?/gm, '')
    .replace(/import\(["']\.[^)]*\)\./g, '');
}

async function section(title: string, declarations: readonly string[]): Promise<Section> {
  const body = await format(declarations.join('\n'), {
    parser: 'typescript',
    printWidth: 100,
    singleQuote: true,
    objectWrap: 'collapse',
  });
  return { title, language: 'ts', body };
}
