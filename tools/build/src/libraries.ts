import { existsSync, readFileSync } from 'node:fs';
import { join, normalize } from 'node:path';

/** A library that is shipped. */
export interface Library {
  /** `@gpr/formats` */
  name: string;
  description: string;
  /** `libs/gpr/formats` */
  root: string;
  entries: Entry[];
}

/** One way into a library. */
export interface Entry {
  /** `.` or `./browser` */
  subpath: string;
  source: string;
  /** The built file's name, less its extension: `gpr-formats-browser`. */
  output: string;
}

interface LibraryManifest {
  name: string;
  description: string;
  private?: boolean;
}

const base = JSON.parse(readFileSync('tsconfig.base.json', 'utf8')) as {
  compilerOptions: { paths: Record<string, [string]> };
};

/** The source file of each import name. */
const aliases = new Map(
  Object.entries(base.compilerOptions.paths).map(([name, [file]]) => [name, normalize(file)]),
);

/** Every folder under `libs` that has an import name and is not marked private. */
export function findLibraries(): Library[] {
  return [...aliases.keys()].flatMap((name) => {
    const root = join('libs', name.slice(1));
    const manifestPath = join(root, 'package.json');
    if (!existsSync(manifestPath) || !existsSync(aliases.get(name)!)) return [];
    const manifest = JSON.parse(readFileSync(manifestPath, 'utf8')) as LibraryManifest;
    if (manifest.private) return [];
    return [{ name, description: manifest.description, root, entries: entriesOf(name) }];
  });
}

function entriesOf(library: string): Entry[] {
  return [...aliases]
    .filter(([name, source]) => `${name}/`.startsWith(`${library}/`) && existsSync(source))
    .map(([name, source]) => ({
      subpath: `.${name.slice(library.length)}`,
      source,
      output: name.slice(1).replaceAll('/', '-'),
    }));
}
