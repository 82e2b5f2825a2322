// Bundles load many times faster than TypeScript files do through a loader.
import { build, type BuildFailure, type BuildOptions, type Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Failure } from '../failure';
import type { TypeFolder } from './workspace';

const MODULE_URL = '__moduleUrl';

/** Bundles a type's maker and suites with the code under test, and resolves to its URL. */
export async function bundleType(type: TypeFolder, folder: string): Promise<string> {
  const load = (file: string): string => `() => import(${JSON.stringify(`./${file}`)})`;
  const contents = `export const maker = ${load(type.makerFile)};
    export const suites = [${type.suiteFiles.map(load).join()}];`;
  const outfile = join(folder, `${type.name}.mjs`);
  await bundle({ stdin: { contents, resolveDir: process.cwd() }, outfile });
  return pathToFileURL(outfile).href;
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

const sources = new Map<string, string>();

/** Code that finds files beside itself still does so from within a bundle. */
const keepModuleUrls: Plugin = {
  name: 'keep-module-urls',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = sources.get(path) ?? readFileSync(path, 'utf8');
      sources.set(path, source);
      const url = `const ${MODULE_URL} = ${JSON.stringify(pathToFileURL(path).href)};`;
      return { contents: source.includes('import.meta') ? url + source : source, loader: 'ts' };
    });
  },
};
