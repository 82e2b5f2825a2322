import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

const { paths } = JSON.parse(
  readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8'),
).compilerOptions;

export default {
  roots: ['apps', 'libs', 'tools'],
  testMatch: ['**/*.spec.{ts,tsx}'],
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: { '\\.tsx?$': ['ts-jest', { useESM: true, tsconfig: 'tsconfig.json' }] },
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([name, [file]]) => [`^${name}$`, `<rootDir>/${file}`]),
  ),
  // Reading a global is slow in Jest's sandbox.
  sandboxInjectedGlobals: ['Math'],
  globalSetup: './tools/testing/build-first.js',
  reporters: ['default', './tools/testing/skip-reporter.js'],
  // Jest would keep a core back, which on two cores doubles the time.
  maxWorkers: Math.min(availableParallelism(), 8),
  verbose: false,
  testTimeout: 60_000,
};
