import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { Failure } from '../failure';
import { readModule, type Import } from './source-module';

/** Source files joined into the text of one, each after the files that it imports by path. */
export class InlinedCode {
  readonly #files: Set<string>;
  /** For each package, its imported names, and whether each is only a type. */
  readonly #names = new Map<string, Map<string, boolean>>();
  readonly #otherImports = new Set<string>();
  readonly #bodies: string[] = [];
  readonly #declared: string[] = [];

  /** Files that are in `beside` are left out. */
  constructor(files: readonly string[], beside?: InlinedCode) {
    this.#files = new Set(beside ? beside.#files : []);
    for (const file of files) this.#add(resolve(file));
  }

  get imports(): string {
    const named = [...this.#names].map(([from, names]) => {
      const onlyTypes = [...names.values()].every(Boolean);
      const list = [...names].map(([name, isType]) =>
        isType && !onlyTypes ? `type ${name}` : name,
      );
      return `import ${onlyTypes ? 'type ' : ''}{ ${list.join(', ')} } from '${from}';`;
    });
    return [...named, ...this.#otherImports].join('\n');
  }

  /** The names of the values at its top level, with any repeats. */
  get declared(): string[] {
    const imported = [...this.#names.values()].flatMap((names) => [...names.keys()]);
    return [...imported.map((name) => name.replace(/.*\s/, '')), ...this.#declared];
  }

  get body(): string {
    return this.#bodies.join('\n\n');
  }

  #add(file: string): void {
    if (this.#files.has(file)) return;
    this.#files.add(file);
    const { imports, body, declared, anchored } = readModule(file);
    if (anchored) refuse(file, `"${anchored}" would mean something else there`);
    for (const { from, text, names } of imports) {
      if (from.startsWith('.')) {
        const isRenamed = names?.some(({ name }) => /\s/.test(name)) ?? /\sfrom\b/.test(text);
        if (isRenamed) refuse(file, `import from '${from}' by name, without "as"`);
        this.#add(findModule(file, from));
      } else if (names) this.#addNames(from, names);
      else this.#otherImports.add(text);
    }
    this.#bodies.push(body);
    this.#declared.push(...declared);
  }

  #addNames(from: string, added: NonNullable<Import['names']>): void {
    const names = this.#names.get(from) ?? new Map<string, boolean>();
    for (const { name, isType } of added) names.set(name, isType && (names.get(name) ?? true));
    this.#names.set(from, names);
  }
}

function findModule(importer: string, specifier: string): string {
  const path = resolve(dirname(importer), specifier.replace(/\.[jt]s$/, ''));
  const found = [`${path}.ts`, `${path}/index.ts`].find((file) => existsSync(file));
  return found ?? refuse(importer, `'${specifier}' is not a TypeScript file`);
}

function refuse(file: string, reason: string): never {
  throw new Failure(`${relative('.', file)} cannot be copied into a spec: ${reason}.`);
}
