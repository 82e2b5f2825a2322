import { scratchFolder } from '@tools/testing';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runSuites } from './run-suites';

/** Runs two cases, with `n` of 1 and 2, through a maker with this body. */
function runWith(body) {
  const file = join(scratchFolder(), 'bundle.mjs');
  const tests = JSON.stringify([1, 2].map((n) => ({ name: `n is ${n}`, n })));
  writeFileSync(
    file,
    `let calls = 0;
    export const maker = async () => ({ run({ n }) { ${body} } });
    export const suites = [async () => ({ default: { suiteName: 'A', tests: ${tests} } })];`,
  );
  const type = { name: 'a', makerFile: 'maker.ts', suiteFiles: ['a.suite.ts'] };
  return runSuites(type, pathToFileURL(file).href, { log() {}, begin() {} });
}

describe('running the suites of a type', () => {
  it('captures an error that depends on the case', async () => {
    const [{ captures }] = await runWith('throw new Error(`no ${n}`);');
    expect(captures.map(({ pinned }) => pinned.error.message)).toEqual(['no 1', 'no 2']);
  });

  it('refuses a maker that only ever throws one error', async () => {
    await expect(runWith('throw new Error("boom");')).rejects.toThrow(
      /^maker.ts throws .*boom.* for every case/,
    );
  });

  it('refuses cases that depend on their order', async () => {
    await expect(runWith('return calls++;')).rejects.toThrow(
      /case "n is 2": differs between two runs/,
    );
  });
});
