// What is tagged `@internal` is for the workspace's own projects, and is not shipped.
import ts from 'typescript';

/** The names that users may import from a module. */
export interface PublicExports {
  values: string[];
  types: string[];
}

export function publicExports(checker: ts.TypeChecker, module: ts.SourceFile): PublicExports {
  const found: PublicExports = { values: [], types: [] };
  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(module)!)) {
    const chain = aliasChain(checker, exported);
    const declarations = chain.flatMap((symbol) => symbol.declarations ?? []);
    if (declarations.some(isInternal)) continue;
    const isValue =
      (chain.at(-1)!.flags & ts.SymbolFlags.Value) !== 0 &&
      !declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    found[isValue ? 'values' : 'types'].push(exported.name);
  }
  return found;
}

/**
 * Takes tagged and private members out of classes and interfaces. The compiler's own
 * `stripInternal` would also take out the exports, which other libraries' declarations may import.
 */
export const withoutInternalMembers: ts.TransformerFactory<ts.SourceFile | ts.Bundle> = (
  context,
) => {
  const visit = (node: ts.Node): ts.Node | undefined => {
    const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
    if (isMember && (isPrivate(node) || isInternal(ts.getOriginalNode(node)))) return undefined;
    return ts.visitEachChild(node, visit, context);
  };
  return (file) => ts.visitEachChild(file, visit, context);
};

/** A name, and each that it re-exports, down to the thing itself. */
function aliasChain(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol[] {
  const next = symbol.flags & ts.SymbolFlags.Alias && checker.getImmediateAliasedSymbol(symbol);
  return next ? [symbol, ...aliasChain(checker, next)] : [symbol];
}

/** Each library's tarball declares a shared class anew, and a private member would set them apart. */
function isPrivate(member: ts.ClassElement | ts.TypeElement): boolean {
  if (!member.name) return false;
  if (ts.isPrivateIdentifier(member.name)) return true;
  const modifiers = ts.canHaveModifiers(member) ? ts.getModifiers(member) : undefined;
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword) ?? false;
}

function isInternal(node: ts.Node): boolean {
  if (ts.isExportSpecifier(node) && isInternal(node.parent.parent)) return true;
  return ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');
}
