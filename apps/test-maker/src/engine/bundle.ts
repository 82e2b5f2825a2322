// Bundles load many times faster than TypeScript files do through a loader.
import { build, type BuildFailure, type BuildOptions, type Plugin } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Failure } from '../failure';
import type { TypeFolder } from './workspace';

const MODULE_URL = '__moduleUrl';

/** Bundles each type's maker and suites with the code under test. One build reads each file once. */
export async function bundleTypes(types: readonly TypeFolder[], folder: string): Promise<void> {
  const load = (file: string): string => `() => import(${JSON.stringify(resolve(file))})`;
  const entryPoints = types.map(({ name, makerFile, suiteFiles }) => {
    const entry = join(folder, `${name}.js`);
    const suites = suiteFiles.map(load).join();
    writeFileSync(entry, `export const maker = ${load(makerFile)}, suites = [${suites}];`);
    return entry;
  });
  await bundle({ entryPoints, outdir: folder, outExtension: { '.js': '.mjs' } });
}

export function bundleUrlOf({ name }: TypeFolder, folder: string): string {
  return pathToFileURL(join(folder, `${name}.mjs`)).href;
}

/** Bundles the `<name>.worker.ts` beside this file, and resolves to its path. */
export async function bundleWorker(name: string, folder: string): Promise<string> {
  const outfile = join(folder, `${name}.worker.mjs`);
  await bundle({
    entryPoints: [fileURLToPath(new URL(`${name}.worker.ts`, import.meta.url))],
    outfile,
  });
  return outfile;
}

/** Packages stay outside, so the output's folder needs a link to `node_modules`. */
async function bundle(options: BuildOptions): Promise<void> {
  await build({
    ...options,
    absWorkingDir: process.cwd(),
    tsconfig: 'tsconfig.json',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    define: { 'import.meta.url': MODULE_URL },
    plugins: [keepModuleUrls],
    logLevel: 'silent',
  }).catch((error: unknown) => {
    const [{ text, location } = { text: String(error), location: null }] =
      (error as Partial<BuildFailure>).errors ?? [];
    const place = location ? `${location.file}:${location.line}:${location.column + 1}` : 'A type';
    throw new Failure(`${place} does not compile: ${text}`);
  });
}

/** Code that finds files beside itself still does so from within a bundle. */
const keepModuleUrls: Plugin = {
  name: 'keep-module-urls',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const url = `const ${MODULE_URL} = ${JSON.stringify(pathToFileURL(path).href)};`;
      return { contents: source.includes('import.meta') ? url + source : source, loader: 'ts' };
    });
  },
};
