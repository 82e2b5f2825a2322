import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { bundle } from './bundle';
import { Declarations } from './declarations';
import type { Entry, Library } from './libraries';

/** Builds a library as a package that needs none of our others, and returns its folder. */
export async function buildStandalone(
  library: Library,
  declarations = new Declarations(library.entries),
): Promise<string> {
  const { name, description, root, entries } = library;
  const folder = join('dist', root);
  rmSync(folder, { recursive: true, force: true });
  const code = await bundle(entries, declarations, folder);
  const types = declarations.write(entries, folder);
  const { version, license, type, engines } = manifest;
  const standalone = {
    ...{ name, version, description, license, type, engines, sideEffects: false },
    types: `./${entries[0]!.output}.d.ts`,
    exports: exportsOf(entries),
    dependencies: { ...packagesNamedIn(code + types), ...typePackagesFor(types) },
  };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(standalone, null, 2)}\n`);
  copyFileSync('LICENSE', join(folder, 'LICENSE'));
  return folder;
}

/** A bundler for the browser gets the browser entry, whichever name it is asked for. */
function exportsOf(entries: readonly Entry[]): Record<string, object> {
  const forBrowser = entries.find(({ subpath }) => subpath === './browser');
  return Object.fromEntries(
    entries.map(({ subpath, output }) => [
      subpath,
      {
        ...(subpath === '.' && forBrowser && { browser: `./${forBrowser.output}.js` }),
        default: `./${output}.js`,
      },
    ]),
  );
}

/** Looks for names, not imports, as a package may only be resolved: a font is. */
function packagesNamedIn(text: string): Record<string, string> {
  const dependencies = Object.entries(manifest.dependencies);
  return Object.fromEntries(dependencies.filter(([name]) => isNamedIn(text, name)));
}

function typePackagesFor(types: string): Record<string, string> {
  return Object.fromEntries(
    Object.entries(manifest.devDependencies).filter(
      ([name]) => name.startsWith('@types/') && isNamedIn(types, name.slice('@types/'.length)),
    ),
  );
}

function isNamedIn(text: string, name: string): boolean {
  return new RegExp(`["'\`]${name}["'\`/]`).test(text);
}
