import { build, type Plugin } from 'esbuild';
import { expect } from 'expect';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';

export interface Test {
  name: string;
  run: () => unknown;
}

/** Evaluates the specs and the code under test anew, so no state outlives a mutant. */
export type LoadTests = () => Promise<Test[]>;

export interface Specs {
  /** Tells Stryker which mutants each test reaches, which makes a tight loop very slow. */
  withCoverage: LoadTests;
  withoutCoverage: LoadTests;
}

/** The calls that Stryker puts in the code to count its coverage. */
const COUNTER = /\bstryCov_\w+\("[^)]*\)/g;

/** Compiles a folder of generated specs once, with the code that they import. */
export async function compileSpecs(folder: string): Promise<Specs> {
  const files = readdirSync(folder).filter((file) => file.endsWith('.spec.ts'));
  const url = pathToFileURL(resolve(folder, 'bundle.js')).href;
  const { outputFiles } = await build({
    stdin: {
      contents: files.map((file) => `import './${file}';`).join('\n'),
      resolveDir: resolve(folder),
    },
    absWorkingDir: process.cwd(),
    tsconfig: join(process.cwd(), 'tsconfig.base.json'),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    ignoreAnnotations: true,
    keepNames: true,
    define: { 'import.meta.url': JSON.stringify(url) },
    plugins: [requirePackages],
    write: false,
  });
  const { text } = outputFiles[0]!;
  return {
    withCoverage: loaderOf(text, url),
    withoutCoverage: loaderOf(text.replace(COUNTER, '0'), url),
  };
}

function loaderOf(bundle: string, url: string): LoadTests {
  const body = `'use strict'; return (async () => {${bundle}})();`;
  const evaluate = compileFunction(body, ['requirePackage']) as (
    requirePackage: (name: string) => unknown,
  ) => Promise<void>;
  const require = createRequire(url);
  return async () => {
    const tests: Test[] = [];
    await evaluate((name) => (name === '@jest/globals' ? jestGlobals(tests) : require(name)));
    return tests;
  };
}

/** All that a generated spec uses of Jest. */
function jestGlobals(tests: Test[]): object {
  let suite = '';
  return {
    expect,
    describe(name: string, declare: () => void) {
      suite = name;
      declare();
    },
    it: (name: string, run: Test['run']) => tests.push({ name: `${suite} ${name}`, run }),
  };
}

/** A module is evaluated once for good. Without import statements, the bundle can be a function. */
const requirePackages: Plugin = {
  name: 'require-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      return found.external ? { path, namespace: 'package' } : found;
    });
    bundler.onLoad({ filter: /./, namespace: 'package' }, ({ path }) => ({
      contents: `module.exports = requirePackage(${JSON.stringify(path)});`,
    }));
  },
};
