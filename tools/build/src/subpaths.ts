import { rmSync } from 'node:fs';
import { bundle } from './bundle';
import { Declarations } from './declarations';
import { findLibraries } from './libraries';

const outdir = 'dist/lib';

/** Builds all libraries over shared chunks, for the root package's `exports` to point at. */
export async function buildSubpaths(): Promise<void> {
  const entries = findLibraries().flatMap((library) => library.entries);
  rmSync(outdir, { recursive: true, force: true });
  const declarations = new Declarations(entries);
  await bundle(entries, declarations, outdir);
  declarations.write(entries, outdir);
}
