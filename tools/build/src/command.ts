import { build } from 'esbuild';
import { chmodSync, rmSync } from 'node:fs';
import manifest from '../../../package.json' with { type: 'json' };
import { workerEntries } from './workers';

const outdir = 'dist/cli';
const executables = Object.keys(manifest.bin);

/** Bundles the command: our code in chunks that load on demand, other packages left outside. */
export async function buildCommand(): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: [
      ...executables.map((name) => `apps/cli/src/${name}.ts`),
      ...workerEntries('libs', 'apps/cli'),
    ],
    entryNames: '[name]',
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: Object.keys(manifest.dependencies),
    banner: { js: '#!/usr/bin/env node' },
    logLevel: 'warning',
  });
  for (const name of executables) chmodSync(`${outdir}/${name}.js`, 0o755);
}
