import { build, type BuildOptions, type Plugin } from 'esbuild';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import manifest from '../../../package.json' with { type: 'json' };
import { saveCodeCache } from './code-cache';
import { workerEntries } from './workers';

const outdir = 'dist/cli';
const shared = {
  outdir,
  entryNames: '[name]',
  bundle: true,
  platform: 'node',
  target: 'node20',
  // Every run needs commander, and a package outside the bundle takes milliseconds to find.
  external: Object.keys(manifest.dependencies).filter((name) => name !== 'commander'),
  logLevel: 'warning',
} satisfies BuildOptions;

/** Builds the executables, the script that they launch, and its workers. */
export async function buildCommand(): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  await Promise.all([
    buildExecutables(),
    buildScript('program'),
    buildScript('process', [onlyCommand('process')]),
    buildWorkers(),
  ]);
  saveCodeCache(manifest.bin.gpr);
}

async function buildExecutables(): Promise<void> {
  await build({
    ...shared,
    entryPoints: Object.keys(manifest.bin).map((name) => `apps/cli/src/bin/${name}.ts`),
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    banner: { js: '#!/usr/bin/env node' },
  });
  for (const path of Object.values(manifest.bin)) chmodSync(path, 0o755);
}

/** One function for `apps/cli/src/bin/launch.ts` to call. Its modules still run only on demand. */
async function buildScript(name: string, plugins: Plugin[] = []): Promise<void> {
  const { outputFiles } = await build({
    ...shared,
    entryPoints: ['apps/cli/src/program.ts'],
    format: 'cjs',
    minifyWhitespace: true,
    legalComments: 'none',
    define: { 'import.meta.url': 'scriptUrl' },
    plugins: [lateChildProcess, ...plugins],
    write: false,
  });
  const body = outputFiles[0]!.text.replace(/(?<![\w.$])import\(/g, 'importOutside(');
  const url = "const scriptUrl = require('node:url').pathToFileURL(filename).href;";
  const script = `(function (module, require, importOutside, filename) {'use strict';${url}\n${body}})`;
  writeFileSync(`${outdir}/${name}.script`, asAscii(script));
}

async function buildWorkers(): Promise<void> {
  await build({
    ...shared,
    entryPoints: workerEntries('libs', 'apps/cli'),
    external: Object.keys(manifest.dependencies),
    format: 'esm',
    splitting: true,
  });
}

/** Even code that never runs takes time to load, so the main job has a script without the rest. */
function onlyCommand(name: string): Plugin {
  return {
    name: 'only-command',
    setup(plugin) {
      plugin.onResolve({ filter: /^\.\/commands\// }, ({ path }) =>
        path === `./commands/${name}` ? undefined : { external: true },
      );
    },
  };
}

/** Text of one byte a character loads without decoding. esbuild leaves regular expressions be. */
function asAscii(script: string): string {
  return script.replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** commander loads `child_process`, and with it the network modules, for a feature that is unused. */
const lateChildProcess: Plugin = {
  name: 'late-child-process',
  setup(plugin) {
    plugin.onLoad({ filter: /commander.lib.command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        "const childProcess = require('node:child_process');",
        "const childProcess = { spawn: (...args) => require('node:child_process').spawn(...args) };",
      ),
    }));
  },
};
