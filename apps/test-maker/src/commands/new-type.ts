import { existsSync } from 'node:fs';
import { applyPlans } from '../engine/apply';
import { planManifest } from '../engine/file-plan';
import { checkTypeName, TYPES_FOLDER } from '../engine/workspace';
import { Failure } from '../failure';

const MAKER = `/** The inputs of one case. */
export interface Input {
  value: unknown;
}

/** Calls the code under test. The spec asserts what this returns or throws. */
export function run({ value }: Input): unknown {
  return value;
}
`;

const SUITE = `import type { Suite } from '../../suite';
import type { run } from './maker';

export default {
  suiteName: 'Basics',
  tests: [
    // { name: 'gives its value back', value: 1, expect: 1 },
  ],
} satisfies Suite<typeof run>;
`;

/** Starts a test type with no cases, and its library. */
export function newType(name: string): void {
  checkTypeName(name);
  const folder = `${TYPES_FOLDER}/${name}`;
  if (existsSync(folder)) throw new Failure(`${folder} exists already. Choose another name.`);
  const sources = Object.entries({ 'maker.ts': MAKER, 'basics.suite.ts': SUITE }).map(
    ([file, after]) => ({ path: `${folder}/${file}`, before: undefined, after, changes: [] }),
  );
  const files = [...sources, planManifest(name)];
  applyPlans(files);
  for (const { path } of files) console.log(`Created ${path}`);
  console.log(`Fill in the first two, then: nx run test-maker:generate --only=${name}`);
}
