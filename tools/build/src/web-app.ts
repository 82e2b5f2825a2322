import { build } from 'esbuild';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { licencesOf } from './licences';
import { workerEntries } from './workers';

/**
 * Bundles `apps/<name>` into the static site `dist/<name>`. Its `src/index.html` and the icon
 * are copied. `main.js` and `main.css` come from `src/main.tsx` and `src/main.css`.
 */
export async function buildWebApp(name: string): Promise<void> {
  const [source, outdir] = [`apps/${name}/src`, `dist/${name}`];
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: [`${source}/main.tsx`, `${source}/main.css`, ...workerEntries(source)],
    entryNames: '[name]',
    outdir,
    bundle: true,
    minify: true,
    metafile: true,
    format: 'esm',
    target: 'es2023',
    // Every browser that runs the page reads WOFF2, so the older fonts are left out.
    loader: { '.woff2': 'file', '.woff': 'empty', '.svg': 'dataurl' },
    logLevel: 'warning',
  });
  writeFileSync(`${outdir}/licences.txt`, licencesOf(metafile));
  copyFileSync(`${source}/index.html`, `${outdir}/index.html`);
  copyFileSync('libs/web/ui/src/look/icon.svg', `${outdir}/icon.svg`);
}
