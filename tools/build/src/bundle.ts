import { build, type Plugin } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import type { Declarations } from './declarations';
import type { Entry } from './libraries';
import { workerEntries } from './workers';

/**
 * Bundles the public exports of entries, and the workers that they start, side by side in one
 * folder. Other people's packages stay outside. Returns the code that was written.
 */
export async function bundle(
  entries: readonly Entry[],
  declarations: Declarations,
  outdir: string,
  workers: readonly string[] = [],
): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [
      ...entries.map(({ output }) => ({ in: `public:${output}`, out: output })),
      ...workers.map((source) => ({ in: source, out: basename(source, '.ts') })),
    ],
    plugins: [publicEntries(entries, declarations)],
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
  const started = workerEntries('libs').filter((source) =>
    code.includes(`${basename(source, '.ts')}.js`),
  );
  if (started.length > workers.length) return bundle(entries, declarations, outdir, started);
  mkdirSync(outdir, { recursive: true });
  for (const { path, contents } of outputFiles) writeFileSync(path, contents);
  return code;
}

/** Makes `public:<output>` a module that has only the public exports of that entry. */
function publicEntries(entries: readonly Entry[], declarations: Declarations): Plugin {
  const namespace = 'public';
  return {
    name: 'public-entries',
    setup(plugin) {
      plugin.onResolve({ filter: /^public:/ }, ({ path }) => ({ path, namespace }));
      plugin.onLoad({ filter: /./, namespace }, ({ path }) => {
        const entry = entries.find(({ output }) => path === `public:${output}`)!;
        const names = declarations.exportsOf(entry).values.join(', ');
        const contents = `export { ${names} } from ${JSON.stringify(resolve(entry.source))};`;
        return { contents, resolveDir: resolve() };
      });
    },
  };
}
