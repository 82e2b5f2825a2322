import { containing, exactly, near, throws } from '../suite';
import { capture, confirm } from './capture';
import { findContradiction } from './declared';
import { onAnotherDay } from './later-clock';
import { readSuites } from './load';

const suiteOf = (...tests) => ['a.suite.ts', { suiteName: 'A', tests }];
const caseOf = (fields) => readSuites([suiteOf({ name: 'x', ...fields })], {})[0].cases[0];

async function runTwice(run, fields = {}) {
  const first = await capture(caseOf(fields), { run });
  await onAnotherDay(() => confirm(first, { run }));
  return first.pinned;
}

describe('running a case', () => {
  it('refuses a changed input, and names the place', async () => {
    const run = ({ data }) => data.fill(7, 1);
    const data = Float32Array.of(1, 2);
    await expect(runTwice(run, { data })).rejects.toThrow(/changed its input.*input.data\[1\]/);
    expect(data[1]).toBe(2);
  });

  it.each([
    ['chance', () => ({ id: Math.random() })],
    ['the year', () => ({ id: new Date().getFullYear() })],
    ['the clock', () => ({ id: Math.floor(Date.now() / 60_000) })],
  ])('refuses a result that depends on %s, unless it is masked', async (_, run) => {
    await expect(runTwice(run)).rejects.toThrow(/differs between two runs.*result.id/);
    expect(await runTwice(run, { mask: ['id'] })).toEqual({ result: { id: '<masked>' } });
  });

  it('masks by the end of a path', async () => {
    const run = () => ({ jobs: [{ time: 1 }], time: 2 });
    expect(await runTwice(run, { mask: ['jobs.*.time'] })).toEqual({
      result: { jobs: [{ time: '<masked>' }], time: 2 },
    });
  });

  it('pins errors, promises, buffers and instances as data', async () => {
    class Point {
      x = 1;
    }
    const error = Object.assign(new TypeError('no'), { code: 7 });
    const run = () => [Promise.reject(error), Buffer.from([1]), new Point(), new Date(NaN)];
    expect((await runTwice(run)).result.slice(0, 3)).toStrictEqual([
      { promise: { error: { name: 'TypeError', message: 'no', code: 7 } } },
      Uint8Array.of(1),
      { x: 1 },
    ]);
  });

  it.each([
    [() => ({ a: [() => 1] }), 'result.a[0] is a function'],
    [() => ({ a: new (class Secret {})() }), /result.a is .*Secret/],
    [(input) => Object.assign((input = {}), { self: input }), /result.self is .*circular/],
  ])('gives the path of a result that cannot be written: %#', async (run, message) => {
    await expect(runTwice(run)).rejects.toThrow(message);
  });
});

describe('reading suites', () => {
  const named = (file, fileName) => [file, { suiteName: 'A', fileName, tests: [] }];
  it.each([
    [[suiteOf({ name: 'x' }, { name: 'x' })], 'two cases are named "x"'],
    [[suiteOf({ name: 'x', tolerance: -1 })], 'a tolerance must be'],
    [[named('a.suite.ts'), named('b.suite.ts', 'A.spec.ts')], 'both write A.spec.ts'],
    [[named('a.suite.ts', '../a.spec.ts')], 'cannot name a spec'],
    [[named('a.suite.ts', '/a.spec.ts')], 'cannot name a spec'],
    [[['a.suite.ts', undefined]], 'must export, as its default'],
  ])('refuses fault %#', (suites, message) => {
    expect(() => readSuites(suites, {})).toThrow(message);
  });
});

describe('a declared expect', () => {
  const result = {
    n: 1,
    text: 'two words',
    data: Float32Array.of(0.1, NaN),
    list: [{ a: 1, b: 2 }],
  };

  it.each([
    [{ n: 1 }, { n: 2 }, 'result.n should be 2, but is 1'],
    [{ other: undefined }, { n: undefined }, 'result.n should be undefined'],
    [{ text: /^two/ }, { text: /^one/ }, 'result.text should match /^one/'],
    [{ data: [0.1, NaN] }, { data: [0.1, 0] }, 'result.data[1] should be 0, but is NaN'],
    [{ data: { 0: 0.1, length: 2 } }, { data: [0.1] }, 'should have 1 items, but has 2'],
    [{ n: near(1.1, 0.2) }, { n: near(1.1, { relative: 0.01 }) }, 'result.n should be 1.1'],
    [{ n: (n) => n > 0 }, { n: (n) => n > 1 }, 'result.n should pass'],
    [
      { list: exactly([{ b: 2, a: 1 }]) },
      { list: exactly([{ a: 1 }]) },
      'list[0].b should be absent',
    ],
    [{ list: containing({ a: 1 }) }, { text: containing('two', 'x') }, "should contain 'x'"],
    [{}, throws(), 'it should throw, but returned'],
  ])('tells right from wrong: %#', (right, wrong, message) => {
    expect(findContradiction({ result }, right)).toBeUndefined();
    expect(findContradiction({ result }, wrong)).toContain(message);
  });

  it('holds an error to its message and fields', () => {
    const error = { name: 'Error', message: 'too long', code: 'over' };
    for (const right of [throws(), throws('long'), throws(/^too/), throws({ code: 'over' })]) {
      expect(findContradiction({ error }, right)).toBeUndefined();
    }
    expect(findContradiction({ error }, throws('short'))).toContain('error.message should contain');
    expect(findContradiction({ error }, {})).toContain('it should return, but threw');
  });
});
