import { build, type BuildFailure, type Plugin } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Failure } from '../failure';
import type { TypeFolder } from './workspace';

/** A type's maker and suites with the code under test, as one module: far quicker to load. */
export interface Bundle {
  url: string;
  /** The source files in it. */
  files: string[];
}

const MODULE_URL = '__moduleUrl';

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

/** Bundles a type into `folder`, from where the workspace's packages must be found. */
export async function bundleType(type: TypeFolder, folder: string): Promise<Bundle> {
  const load = (file: string): string => `() => import(${JSON.stringify(`./${file}`)})`;
  const contents = `export const maker = ${load(type.makerFile)};
    export const suites = [${type.suiteFiles.map(load).join()}];`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    absWorkingDir: process.cwd(),
    tsconfig: 'tsconfig.json',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    define: { 'import.meta.url': MODULE_URL },
    plugins: [keepModuleUrls],
    metafile: true,
    write: false,
    logLevel: 'silent',
  }).catch((error: unknown) => {
    const { text, location } = (error as BuildFailure).errors[0]!;
    const place = location ? `${location.file}:${location.line}:${location.column + 1}` : type.name;
    throw new Failure(`${place} does not compile: ${text}`);
  });
  const path = join(folder, `${type.name}.mjs`);
  writeFileSync(path, outputFiles[0]!.contents);
  const files = Object.keys(metafile.inputs).filter((file) => file !== '<stdin>');
  return { url: pathToFileURL(path).href, files };
}
