// `npm run check:install`: installs the toolkit outside the checkout in each way that users do.
// The git install takes what is committed.
import { buildSync } from 'esbuild';
import { strict as assert } from 'node:assert';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import manifest from '../../../package.json' with { type: 'json' };
import { findLibraries } from './libraries';

const workspace = resolve();
const scratch = mkdtempSync(join(tmpdir(), 'gpr-install-'));

const NODE_TYPES = ['--types', 'node', '--typeRoots', resolve('node_modules/@types')];
const MAIN_JOB = [
  ...['process', 'gpr-demo/snow.rd3', '-s', 'subtract-mean-trace:window-length=60'],
  ...['-s', 'time-varying-gain:linear-gain=135,exponential-gain=20', '-s', 'dc-removal'],
];

try {
  run(workspace, 'npm', 'pack', '--pack-destination', scratch);
  const toolkit = install('tarball', join(scratch, `${manifest.name}-${manifest.version}.tgz`));
  checkMainJob(toolkit);
  checkFilters(toolkit, `${manifest.name}/filters`);
  checkSubpaths(toolkit);
  checkBrowserBundle(toolkit);
  checkExamples(toolkit);
  await checkViewer(toolkit);
  await checkServer(toolkit);

  checkMainJob(install('git', `git+${pathToFileURL(workspace).href}`));

  run(workspace, 'npm', 'run', 'pack');
  const filters = resolve(`dist/packages/gpr-filters-${manifest.version}.tgz`);
  checkFilters(install('library', filters), '@gpr/filters');
  console.log('All three installs work.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

/** Installs one package in a new, empty project. */
function install(name: string, specifier: string): string {
  console.log(`Installing ${specifier}`);
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier);
  return project;
}

function gprOf(project: string): string {
  return join(project, 'node_modules/.bin/gpr');
}

function checkMainJob(project: string): void {
  const gpr = gprOf(project);
  run(project, gpr, 'demo');
  run(project, gpr, ...MAIN_JOB, '-o', 'out.png');
  assert.equal(readFileSync(join(project, 'out.png')).toString('latin1', 1, 4), 'PNG');
}

function checkFilters(project: string, specifier: string): void {
  compile(
    project,
    `import { subtractMeanTrace } from '${specifier}';
     const raw = { data: Float32Array.of(1, 2, 3, 6), samples: 2, traces: 2, sampleIntervalNs: 1 };
     // @ts-expect-error: the types must be real ones, which refuse this.
     export const wrong = () => subtractMeanTrace(raw, { windowLength: true });
     console.log(subtractMeanTrace(raw, {}).data.join());`,
  );
  assert.equal(run(project, process.execPath, 'main.js').trim(), '-1,-2,1,2');
}

function checkSubpaths(project: string): void {
  const specifiers = findLibraries().flatMap(({ name, entries }) =>
    entries.map(({ subpath }) => `${name.replace(/^@(gpr\/)?/, '')}${subpath.slice(1)}`),
  );
  const lines = specifiers.map((path, k) => `export * as l${k} from '${manifest.name}/${path}';`);
  compile(project, lines.join('\n'), '--skipLibCheck', ...NODE_TYPES);
  run(project, process.execPath, 'main.js');
}

/** Fails if anything that these libraries reach needs Node. */
function checkBrowserBundle(project: string): void {
  const names = ['filters', 'depth', 'layers', 'formats', 'render', 'batch'];
  const contents = names.map((name) => `export * as ${name} from '${manifest.name}/${name}';`);
  buildSync({
    stdin: { contents: contents.join('\n'), resolveDir: project },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
  });
}

/** The manual's programs use only what is public, with the right types. */
function checkExamples(project: string): void {
  cpSync(join(project, 'gpr-demo'), project, { recursive: true });
  for (const page of ['README.md', 'docs/tutorial.md']) {
    for (const [, code] of readFileSync(page, 'utf8').matchAll(/^```ts\n([^]*?)^```$/gm)) {
      compile(project, code!, ...NODE_TYPES);
      run(project, process.execPath, 'main.js');
    }
  }
}

function checkViewer(project: string): Promise<void> {
  return whileListening(project, ['view', 'gpr-demo', '--no-open'], checkPage);
}

/** A task of the user's own must find the libraries, from a worker of the installed server. */
function checkServer(project: string): Promise<void> {
  const example = join(project, 'node_modules', manifest.name, 'examples/typed-task');
  cpSync(example, join(project, 'work/tasks'), { recursive: true });
  const args = ['serve', '--work-dir', 'work', '--port', '0', '--workers', '1'];
  return whileListening(project, args, async (url) => {
    const task = ['task', 'run', 'travel_time', 'depths=1', 'velocity=0.25', '--server', url];
    assert.deepEqual(JSON.parse(run(project, gprOf(project), ...task)), { times: [8] });
    await checkPage(`${url}/ese/admin`);
  });
}

async function checkPage(url: string): Promise<void> {
  assert.match(await (await fetch(url)).text(), /main\.js/);
  assert.equal((await fetch(`${url}/main.js`, { method: 'HEAD' })).status, 200);
}

async function whileListening(
  cwd: string,
  args: readonly string[],
  check: (url: string) => Promise<void>,
): Promise<void> {
  const child = spawn(gprOf(cwd), args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(child, 'exit');
  try {
    for await (const line of createInterface(child.stdout)) {
      const url = /http:\/\/\S+:\d+/.exec(line)?.[0];
      if (!url) continue;
      await check(url);
      return;
    }
    assert.fail(`gpr ${args.join(' ')} printed no address.`);
  } finally {
    child.kill();
    await ended;
  }
}

function compile(project: string, source: string, ...flags: string[]): void {
  writeFileSync(join(project, 'main.ts'), source);
  const tsc = resolve('node_modules/.bin/tsc');
  run(project, tsc, 'main.ts', '--strict', '--module', 'nodenext', '--target', 'es2022', ...flags);
}
