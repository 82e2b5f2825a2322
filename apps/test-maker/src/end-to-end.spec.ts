import js from '@eslint/js';
import { Linter } from 'eslint';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import typescript from 'typescript-eslint';
import { scratchWorkspace, TYPES } from './test/scratch-workspace';

const CODE = `
export const gain = 2;
export const drift = 0;
export const offset = 0;
export const file = import.meta.url.split('/').pop();
`;

const MAKER = `import { drift, file, gain, offset } from "@demo/code"
import { ramp } from './ramp'
export const mask = ['id']
const units = await Promise.resolve(new Map([['m', 1]]))
export async function run({ length = 0, value }: { length?: number; value?: unknown }) {
  if (length < 0) throw Object.assign(new RangeError('negative'), { code: 'bad' })
  const data = ramp(length).map((x, i) => x + drift + (i === 2 ? offset : 0))
  return { file, gain, value, data, units, id: Math.random() }
}`;

const SUITE = `import { throws, type Suite } from '../../suite';
import type { run } from './maker';
export default {
  suiteName: 'Demo \`\${x}\`',
  fileName: 'demo.spec.ts',
  tolerance: 1e-6,
  tests: [
    { name: 'known', value: 'import.meta.url', expect: { gain: 2, file: 'code.ts', value: /^import/ } },
    { name: 'short', length: 4 },
    { name: 'long', length: 5000 },
    { name: 'refused', length: -1, expect: throws({ code: 'bad' }) },
    { name: "it's \`\${odd}\`\\n*/", value: [NaN, -0, 1n, undefined, new Date(0), new Set([1])] },
    { name: 'promised', value: { constructor: [Promise.resolve(new Error('x'))] } },
  ],
} satisfies Suite<typeof run>;`;

const SPEC = 'libs/tests/demo/src/lib/demo.spec.ts';

// One story: each step starts where the last one ended.
describe('test-maker in a workspace of its own', () => {
  const { at, read, write, edit, testMaker, startTestMaker, jest, libraries } = scratchWorkspace();

  function expectRefusal(message) {
    const before = libraries();
    const { status, stderr } = testMaker('generate');
    expect(stderr.split('\n')).toEqual([
      expect.stringMatching(message),
      'No file was changed.',
      '',
    ]);
    expect(status).toBe(1);
    expect(libraries()).toEqual(before);
  }

  it("generates specs that pass, for our type and for the manual's", () => {
    const page = readFileSync('docs/test-maker.md', 'utf8');
    const name = /new-type --name=(\w+)/.exec(page)[1];
    expect(testMaker('new-type', `--name=${name}`).status).toBe(0);
    const steps = [...page.matchAll(/in `(apps\/\S+)`:\s+```ts\n([^]*?)```/g)];
    expect(steps.map(([, path]) => existsSync(at(path)))).toEqual([true, true]);
    for (const [, path, text] of steps) write(path, text);

    expect(testMaker('new-type', '--name=empty').status).toBe(0);
    write('code.ts', CODE);
    write(`${TYPES}/demo/maker.ts`, MAKER);
    write(
      `${TYPES}/demo/ramp.ts`,
      'export const ramp = (length: number) => Array.from({ length }, (_, i) => i);',
    );
    write(`${TYPES}/demo/all.suite.ts`, SUITE);
    const { stdout, stderr } = testMaker('generate');
    expect(stderr).toBe('');
    expect(stdout).toContain('Generating tests for demo\n  Suite (0): Demo `${x}`\n');
    expect(stdout).toContain('Cases: 9 added, 0 removed, 0 changed.');
    expect(jest()).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('9 passed, 9 total'),
    });
  });

  it('writes them self-contained, formatted and clean', async () => {
    const spec = read(SPEC);
    expect(spec.match(/ from '.*'/g)).toEqual([" from '@jest/globals'", " from '@demo/code'"]);
    expect(await format(spec, { ...(await resolveConfig(SPEC)), filepath: SPEC })).toBe(spec);
    const rules = [js.configs.recommended, ...typescript.configs.recommended];
    expect(new Linter().verify(spec, rules, SPEC)).toEqual([]);
  });

  it('touches nothing for noise within the tolerance', () => {
    const before = libraries();
    edit('code.ts', 'drift = 0', 'drift = 1e-9');
    expect(testMaker('generate').stdout).toContain('Nothing changed.');
    expect(testMaker('check').status).toBe(0);
    expect(libraries()).toEqual(before);
  });

  it('fails the spec and the check when behaviour changes, then reports the change', () => {
    const before = libraries();
    edit('code.ts', 'offset = 0', 'offset = 0.25');
    expect(jest()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('2 failed, 7 passed'),
    });
    expect(testMaker('check')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`stale: ${SPEC}`),
    });
    expect(libraries()).toEqual(before);
    const { stdout } = testMaker('generate', '--only=demo');
    expect(stdout).toContain(
      'changed "short": largest difference 0.25 at result.data[2] (2 → 2.25',
    );
    expect(stdout).toContain('Cases: 0 added, 0 removed, 2 changed.');
    expect(stdout).not.toContain('distance');
  });

  it.each([
    [
      'a result that contradicts expect',
      'code.ts',
      'gain = 2',
      'gain = 3',
      /case "known".* result.gain should be 2, but is 3/,
    ],
    [
      'a maker that throws',
      `${TYPES}/demo/maker.ts`,
      'const units',
      'JSON.parse("?");const units',
      /demo\/maker.ts threw while loading: .*JSON/,
    ],
    [
      'a case that ends its process',
      `${TYPES}/demo/maker.ts`,
      'if (length < 0)',
      'if (length === 4) Reflect.get(globalThis, "process").exit(3);if (length < 0)',
      /all.suite.ts, case "short" stopped the run: its process ended with status 3/,
    ],
    [
      'a suite with bad syntax',
      `${TYPES}/demo/all.suite.ts`,
      'tests: [',
      'tests: [[',
      /all.suite.ts:\d+:\d+ does not compile/,
    ],
    [
      'a suite with a wrong type',
      `${TYPES}/demo/all.suite.ts`,
      'length: 4',
      'lenght: 4',
      /all.suite.ts:9:\d+ does not compile: .*lenght/,
    ],
  ])('refuses %s in one line, and keeps the specs', (_, path, from, to, message) => {
    edit(path, from, to);
    try {
      expectRefusal(message);
    } finally {
      edit(path, to, from);
    }
  });

  it('leaves nothing behind when it is interrupted in an endless case', async () => {
    const endless = 'console.log("looping"); while (value !== 1);if (length < 0)';
    write(`${TYPES}/demo/maker.ts`, MAKER.replace('if (length < 0)', endless));
    const before = libraries();
    const generator = startTestMaker('generate', '--only=demo');
    await once(generator.stdout, 'data');
    generator.kill('SIGINT');
    // The output closes only once the process that runs the case has gone too.
    expect(await once(generator, 'close')).toEqual([130, null]);
    write(`${TYPES}/demo/maker.ts`, MAKER);
    expect(readdirSync(at('tmp')).filter((name) => name.startsWith('test-maker'))).toEqual([]);
    expect(libraries()).toEqual(before);
  });

  it('keeps every spec when one folder cannot be written', () => {
    edit(SPEC, '2.25', '2.2500001');
    rmSync(at('libs/tests/distance/src'), { recursive: true });
    write('libs/tests/distance/src', 'in the way');
    expectRefusal(/^Cannot write libs\/tests\/distance\/src\/lib\/basics.spec.ts/);
    rmSync(at('libs/tests/distance/src'));
  });

  it('finds edited, missing and stray specs, and puts right what is its own', () => {
    const folder = 'libs/tests/demo/src/lib';
    write(`${folder}/old.spec.ts`, read(SPEC));
    write(`${folder}/mine.spec.ts`, '// by hand');
    rmSync(at(`${TYPES}/empty`), { recursive: true });
    const { status, stdout } = testMaker('check');
    expect(stdout.match(/^\w+: .*/gm)).toEqual([
      `edited: ${SPEC}`,
      `stray: ${folder}/mine.spec.ts`,
      `stray: ${folder}/old.spec.ts`,
      'missing: libs/tests/distance/src/lib/basics.spec.ts',
      'stray: libs/tests/empty/package.json',
    ]);
    expect(status).toBe(1);
    expect(testMaker('generate').stdout).toContain('mine.spec.ts was not generated, so it is kept');
    expect(read(SPEC)).not.toContain('2.2500001');
    expect(
      libraries()
        .map(([path]) => path)
        .sort(),
    ).toEqual([
      'libs/tests/demo/package.json',
      SPEC,
      `${folder}/mine.spec.ts`,
      'libs/tests/distance/package.json',
      'libs/tests/distance/src/lib/basics.spec.ts',
    ]);
  });
});
