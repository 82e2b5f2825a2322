import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { Failure } from '../failure';

const IMPORT = /^import\s+(type\s+)?(?:([\w$\s,{}*]+?)\s*from\s*)?['"]([^'"]+)['"];?[ \t]*\n?/gm;
/** What would point somewhere else once the code is in a spec. */
const ANCHORED = /^export\s[^;=(]*\sfrom\s*['"]\.|\bimport\(\s*['"]\.|\bimport\.meta\b/m;

/** Source files joined into the text of one, each after the files that it imports by path. */
export class InlinedCode {
  readonly #files: Set<string>;
  /** For each package, its imported names, and whether each is only a type. */
  readonly #names = new Map<string, Map<string, boolean>>();
  readonly #otherImports = new Set<string>();
  readonly #bodies: string[] = [];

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

  get body(): string {
    return this.#bodies.join('\n\n');
  }

  #add(file: string): void {
    if (this.#files.has(file)) return;
    this.#files.add(file);
    const source = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
    const anchored = ANCHORED.exec(source)?.[0];
    if (anchored) refuse(file, `"${anchored}" would mean something else there`);
    const body = source.replace(
      IMPORT,
      (statement, type?: string, clause?: string, from?: string) => {
        const names = /^\{([^}]*)\}$/.exec(clause ?? '')?.[1];
        if (from!.startsWith('.')) {
          const isRenamed = clause !== undefined && (names === undefined || /\sas\s/.test(names));
          if (isRenamed) refuse(file, `import from '${from!}' by name, without "as"`);
          this.#add(findModule(file, from!));
        } else if (names === undefined) this.#otherImports.add(statement.trim());
        else this.#addNames(from!, names, type !== undefined);
        return '';
      },
    );
    this.#bodies.push(body.trim());
  }

  #addNames(from: string, list: string, onlyTypes: boolean): void {
    const names = this.#names.get(from) ?? new Map<string, boolean>();
    this.#names.set(from, names);
    for (const item of list.split(',').map((each) => each.trim())) {
      const name = item.replace(/^type\s+/, '');
      if (name) names.set(name, (onlyTypes || name !== item) && (names.get(name) ?? true));
    }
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
