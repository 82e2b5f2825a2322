import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import type { Entry } from './libraries';
import { publicExports, withoutInternalMembers, type PublicExports } from './public-exports';

interface Declaration {
  text: string;
  /** The source files of ours that it imports. */
  imports: string[];
}

/** The type declarations of the libraries, made as they are asked for. */
export class Declarations {
  readonly #program: ts.Program;
  readonly #made = new Map<string, Declaration>();

  constructor(entries: readonly Entry[]) {
    const { config } = ts.readConfigFile('tsconfig.base.json', (path) => ts.sys.readFile(path)) as {
      config: unknown;
    };
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve());
    this.#program = ts.createProgram(
      entries.map(({ source }) => resolve(source)),
      // `npm run typecheck` does the checking.
      { ...options, declaration: true, emitDeclarationOnly: true, noCheck: true },
    );
  }

  exportsOf({ source }: Entry): PublicExports {
    const module = this.#program.getSourceFile(resolve(source))!;
    return publicExports(this.#program.getTypeChecker(), module);
  }

  /** Writes `<output>.d.ts` for each entry, with all that it reaches. Returns the text written. */
  write(entries: readonly Entry[], outdir: string): string {
    const reached = new Set(entries.map(({ source }) => resolve(source)));
    let written = '';
    for (const source of reached) {
      const { text, imports } = this.#declarationOf(source);
      for (const imported of imports) reached.add(imported);
      writeInto(outdir, `${placeOf(source)}.d.ts`, text);
      written += text;
    }
    for (const entry of entries) {
      const { values, types } = this.exportsOf(entry);
      const names = [...values, ...types.map((name) => `type ${name}`)].join(', ');
      const text = `export { ${names} } from './${placeOf(entry.source)}.js';\n`;
      writeInto(outdir, `${entry.output}.d.ts`, text);
    }
    return written;
  }

  #declarationOf(source: string): Declaration {
    const declaration = this.#made.get(source) ?? this.#relink(source, this.#emit(source));
    this.#made.set(source, declaration);
    return declaration;
  }

  #emit(source: string): string {
    let text = '';
    const file = this.#program.getSourceFile(source);
    const { diagnostics } = this.#program.emit(
      file,
      (_, emitted) => (text = emitted),
      undefined,
      true,
      { afterDeclarations: [withoutInternalMembers] },
    );
    if (diagnostics.length === 0) return text;
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }

  /** Users have none of our aliases, and Node's resolution wants extensions. */
  #relink(source: string, text: string): Declaration {
    const imports: string[] = [];
    const options = this.#program.getCompilerOptions();
    for (const { fileName, pos } of ts.preProcessFile(text).importedFiles.toReversed()) {
      const target = ts.resolveModuleName(fileName, source, options, ts.sys).resolvedModule;
      if (!target || target.isExternalLibraryImport) continue;
      imports.push(resolve(target.resolvedFileName));
      const path = posix.relative(dirname(placeOf(source)), placeOf(target.resolvedFileName));
      const specifier = `${path.startsWith('.') ? '' : './'}${path}.js`;
      text = text.slice(0, pos) + text.slice(pos).replace(fileName, specifier);
    }
    const needsNode = /['"]node:|\bNodeJS\.|: Buffer\b/.test(text);
    return { imports, text: (needsNode ? '/// <reference types="node" />\n' : '') + text };
  }
}

/** `libs/gpr/core/src/errors.ts` is declared at `types/gpr/core/src/errors`. */
function placeOf(source: string): string {
  return posix.join('types', ...relative('libs', source).split(sep)).replace(/\.tsx?$/, '');
}

function writeInto(folder: string, name: string, text: string): void {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
