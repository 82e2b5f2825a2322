// `npm run pack`: one self-contained tarball for each library.
import { execSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { Declarations } from './declarations';
import { buildKernels } from './kernels';
import { findLibraries } from './libraries';
import { buildStandalone } from './standalone';

const destination = 'dist/packages';

await buildKernels();
const libraries = findLibraries();
const declarations = new Declarations(libraries.flatMap(({ entries }) => entries));
const folders: string[] = [];
for (const library of libraries) folders.push(`./${await buildStandalone(library, declarations)}`);

rmSync(destination, { recursive: true, force: true });
mkdirSync(destination);
execSync(`npm pack --loglevel=error --pack-destination ${destination} ${folders.join(' ')}`, {
  stdio: 'inherit',
});
