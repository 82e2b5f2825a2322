import { scratchFolder, workspaceRoot } from '@tools/testing';
import { spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

export const TYPES = 'apps/test-maker/src/types';

/** A workspace with a copy of the generator, no test types, and `@demo/code` in `code.ts`. */
export function scratchWorkspace() {
  const root = scratchFolder();
  const paths = {
    '@demo/code': join(root, 'code.ts'),
    '@gpr/core': join(workspaceRoot, 'libs/gpr/core/src/index.ts'),
  };
  const at = (path) => join(root, path);
  const read = (path) => fs.readFileSync(at(path), 'utf8');
  const write = (path, text) => {
    fs.mkdirSync(dirname(at(path)), { recursive: true });
    fs.writeFileSync(at(path), text);
  };
  fs.mkdirSync(at('tmp'));
  const options = { cwd: root, env: { ...process.env, TMPDIR: at('tmp') } };
  const main = ['--import=tsx', 'apps/test-maker/src/main.ts'];
  const node = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      ...options,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  };

  fs.cpSync(join(workspaceRoot, 'apps/test-maker'), at('apps/test-maker'), {
    recursive: true,
    filter: (path) => !/(\/src\/types|\.spec\.ts)$/.test(path),
  });
  fs.symlinkSync(join(workspaceRoot, 'node_modules'), at('node_modules'));
  write('package.json', '{ "type": "module" }');
  const compilerOptions = {
    lib: ['ES2023'],
    types: [],
    paths: Object.fromEntries(Object.entries(paths).map(([name, file]) => [name, [file]])),
  };
  const base = join(workspaceRoot, 'tsconfig.base.json');
  write('tsconfig.json', JSON.stringify({ extends: base, compilerOptions }));
  const jestConfig = {
    roots: ['libs'],
    extensionsToTreatAsEsm: ['.ts'],
    transform: { '\\.ts$': ['ts-jest', { useESM: true }] },
    moduleNameMapper: paths,
    cacheDirectory: at('.jest'),
  };
  write('jest.config.json', JSON.stringify(jestConfig));

  return {
    at,
    read,
    write,
    edit(path, from, to) {
      if (!read(path).includes(from)) throw new Error(`${path} has no "${from}"`);
      write(path, read(path).replace(from, to));
    },
    testMaker: (...args) => node(...main, ...args),
    startTestMaker: (...args) => spawn(process.execPath, [...main, ...args], options),
    jest: () => node('--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--runInBand'),
    /** Every file of the test libraries, with its text and when it was written. */
    libraries: () =>
      fs
        .readdirSync(at('libs'), { recursive: true })
        .map((path) => [`libs/${path}`, fs.statSync(at(`libs/${path}`))])
        .filter(([, stats]) => stats.isFile())
        .map(([path, stats]) => [path, stats.mtimeMs, read(path)]),
  };
}
