import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { race, type CommandLine } from '../race';
import { atMost, ratio, shown, type Row } from '../rows';

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const CASES_PER_SUITE = 100;

const MAKER = `export function run({ gain, trace }: { gain: number; trace: number[] }): object {
  return { data: Float32Array.from(trace, (value) => gain * value), samples: trace.length };
}
`;

export function run(folder: string): Row[] {
  const [small, large] = [1000, 10_000].map((cases) => workspaceWith(cases, folder));
  const committed = copyOfWorkspace(folder, 'committed');
  const { again, nx, cold, thousand, tenThousand } = race(
    folder,
    {
      cold: generate(copyOfWorkspace(folder, 'without-git'), { fromNothing: true }),
      again: generate(committed),
      nx: ['env', '-C', committed, 'node_modules/.bin/nx', 'run', 'test-maker:generate'],
      thousand: generate(small!, { fromNothing: true }),
      tenThousand: generate(large!, { fromNothing: true }),
    },
    3,
  );
  return [
    atMost('Generating every spec', { value: again.seconds, unit: 's' }, 5),
    shown('The same through Nx', { value: nx.seconds, unit: 's' }),
    shown('The same with no specs, and every type to check', { value: cold.seconds, unit: 's' }),
    atMost('1,000 new cases', { value: thousand.seconds, unit: 's' }, 5),
    atMost('Time for 10,000 new cases against 1,000', ratio(tenThousand, thousand), 10),
  ];
}

function generate(workspace: string, { fromNothing = false } = {}): CommandLine {
  const clear = fromNothing ? 'rm -rf libs/tests && ' : '';
  const script = `${clear}exec "$0" --import=tsx apps/test-maker/src/main.ts generate`;
  return ['env', '-C', workspace, 'sh', '-c', script, process.execPath];
}

/** Only the types that differ from the last commit are type-checked: without Git, all of them. */
function copyOfWorkspace(folder: string, name: 'committed' | 'without-git'): string {
  const paths = ['apps', 'libs', 'tools', 'nx.json', '.env', '.gitignore'];
  const workspace = copy(join(folder, name), paths);
  if (name === 'committed') {
    const git = (...args: string[]): unknown => execFileSync('git', args, { cwd: workspace });
    git('init', '--quiet');
    git('add', 'apps/test-maker');
    git('-c', 'user.name=bench', '-c', 'user.email=', 'commit', '--quiet', '--message=Types');
  }
  return workspace;
}

/** A workspace whose one type has that many cases, each written out as a row. */
function workspaceWith(cases: number, folder: string): string {
  const workspace = copy(join(folder, `cases-${cases}`), ['apps/test-maker'], /src\/types$/);
  const type = join(workspace, 'apps/test-maker/src/types/gain');
  mkdirSync(type, { recursive: true });
  writeFileSync(join(type, 'maker.ts'), MAKER);
  for (let first = 0; first < cases; first += CASES_PER_SUITE) {
    const rows = Array.from({ length: CASES_PER_SUITE }, (_, i) => {
      const trace = Array.from({ length: 12 }, (_, k) =>
        Math.round(1000 * Math.sin(first + i + k)),
      );
      return JSON.stringify({ name: `case ${i}`, gain: 0.1, trace, expect: { samples: 12 } });
    });
    const suite = `import type { Suite } from '../../suite';
      import type { run } from './maker';
      export default { suiteName: 'Gain', tests: [${rows.join(',\n')}] } satisfies Suite<typeof run>;`;
    writeFileSync(join(type, `from-${first}.suite.ts`), suite);
  }
  return workspace;
}

function copy(workspace: string, paths: string[], leftOut?: RegExp): string {
  for (const path of [...paths, 'package.json', 'tsconfig.json', 'tsconfig.base.json']) {
    const filter = (source: string): boolean => !leftOut?.test(source);
    cpSync(join(root, path), join(workspace, path), { recursive: true, filter });
  }
  symlinkSync(join(root, 'node_modules'), join(workspace, 'node_modules'));
  return workspace;
}
