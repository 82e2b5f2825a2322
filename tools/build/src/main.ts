// `npm run build -- [--no-types] [PROJECT_FOLDER]`
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { buildCommand } from './command';
import { buildKernels } from './kernels';
import { findLibraries } from './libraries';
import { buildWebApp } from './web-app';

const { values, positionals } = parseArgs({
  options: { 'no-types': { type: 'boolean' } },
  allowPositionals: true,
});
const project = positionals[0] && relative('.', positionals[0]);
if (project && !existsSync(`${project}/package.json`)) throw new Error(`No project at ${project}.`);
const library = findLibraries().find(({ root }) => root === project);

await buildKernels();
// The TypeScript compiler is slow to load, so what needs it is imported only when it is used.
if (library) {
  const { buildStandalone } = await import('./standalone');
  console.log(`Built ${await buildStandalone(library)}`);
} else {
  await buildApps();
  if (!project && !values['no-types']) await (await import('./subpaths')).buildSubpaths();
}

/** All that tests need, and all that a project which is not shipped by itself goes into. */
async function buildApps(): Promise<void> {
  await Promise.all([buildCommand(), buildWebApp('viewer'), buildWebApp('console')]);
}
