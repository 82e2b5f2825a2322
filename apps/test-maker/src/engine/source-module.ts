import { readFileSync } from 'node:fs';
import type { ParserOptions } from 'prettier';
import { parsers } from 'prettier/plugins/babel';

export interface Import {
  from: string;
  text: string;
  /** Such as `a` or `a as b`. Undefined if there is a default or a namespace among them, or none. */
  names?: { name: string; isType: boolean }[];
}

/** A TypeScript file, cut into its imports and the rest. */
export interface SourceModule {
  imports: Import[];
  body: string;
  /** The functions, classes and variables at its top level. */
  declared: string[];
  /** The first piece of the body that depends on where the file is. */
  anchored?: string;
}

/** What is used of Babel's syntax tree. */
interface Node {
  type: string;
  start: number;
  end: number;
  source?: { value?: string } | null;
  importKind?: string;
  specifiers?: Node[];
  declaration?: Node | null;
  declarations?: Node[];
  id?: { name?: string } | null;
}

const modules = new Map<string, SourceModule>();

export function readModule(file: string): SourceModule {
  if (!modules.has(file))
    modules.set(file, parse(readFileSync(file, 'utf8').replaceAll('\r\n', '\n')));
  return modules.get(file)!;
}

function parse(source: string): SourceModule {
  const textOf = ({ start, end }: Node): string => source.slice(start, end);
  const tree = parsers['babel-ts'].parse(source, { filepath: 'module.ts' } as ParserOptions) as {
    program: { body: Node[] };
  };
  const nodes = tree.program.body.filter(({ type }) => type === 'ImportDeclaration');
  const imports = nodes.map((node): Import => {
    const { specifiers = [] } = node;
    const isByName =
      specifiers.length > 0 && specifiers.every(({ type }) => type === 'ImportSpecifier');
    const names = specifiers.map((specifier) => ({
      name: textOf(specifier).replace(/^type\s+/, ''),
      isType: node.importKind === 'type' || specifier.importKind === 'type',
    }));
    return { from: node.source!.value!, text: textOf(node), names: isByName ? names : undefined };
  });
  const body = nodes.reduceRight(
    (rest, node) => rest.slice(0, node.start) + rest.slice(node.end),
    source,
  );
  const anchored = findAnchored(tree.program.body.filter((node) => !nodes.includes(node)));
  const declared = tree.program.body.flatMap(declaredBy);
  return { imports, body: body.trim(), declared, anchored: anchored && textOf(anchored) };
}

function declaredBy({ type, declaration, declarations, id }: Node): string[] {
  if (declaration) return declaredBy(declaration);
  if (declarations) return declarations.flatMap(declaredBy);
  // Types and overloads leave nothing behind.
  return id?.name !== undefined && !type.startsWith('TS') ? [id.name] : [];
}

function findAnchored(branch: unknown): Node | undefined {
  if (typeof branch !== 'object' || branch === null) return undefined;
  const node = branch as Node & { meta?: { name: string } };
  if (node.meta?.name === 'import' || node.source?.value?.startsWith('.')) return node;
  for (const child of Object.values(branch)) {
    const found = findAnchored(child);
    if (found) return found;
  }
  return undefined;
}
