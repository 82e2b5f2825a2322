import { build } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import type { Entry } from './libraries';
import { workerEntries } from './workers';

/**
 * Bundles entries, and the workers that they start, side by side in one folder. Other people's
 * packages stay outside. Returns the code that was written.
 */
export async function bundle(
  entries: readonly Pick<Entry, 'source' | 'output'>[],
  outdir: string,
): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: entries.map(({ source, output }) => ({ in: source, out: output })),
    outdir,
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: Object.keys(manifest.dependencies),
    logLevel: 'warning',
  });
  const code = outputFiles.map(({ text }) => text).join('\n');
  const missingWorkers = workerEntries('libs')
    .map((source) => ({ source, output: basename(source, '.ts') }))
    .filter(({ output }) => code.includes(`${output}.js`))
    .filter(({ output }) => !entries.some((entry) => entry.output === output));
  if (missingWorkers.length > 0) return bundle([...entries, ...missingWorkers], outdir);
  mkdirSync(outdir, { recursive: true });
  for (const { path, contents } of outputFiles) writeFileSync(path, contents);
  return code;
}
