import { sourceOf } from '@gpr/core';
import fc from 'fast-check';
import { setImmediate as turn } from 'node:timers/promises';
import { writeUpright } from './write-upright';

function counting(traces, samples) {
  const data = new Float32Array(traces * samples).map((_, k) => k + 1);
  return sourceOf({ traces, samples, data });
}

/** Takes each write's bytes as late as it may, so that any that are reused too early show. */
async function expectUpright(traces, samples) {
  const file = new Uint8Array(traces * samples * 4);
  let written = 0;
  const write = async (bytes, offset) => {
    await turn();
    file.set(bytes, offset);
    written += bytes.length;
  };
  await writeUpright(counting(traces, samples), { write }, {});
  const firstWrong = new Float32Array(file.buffer).findIndex(
    (value, k) => value !== (k % traces) * samples + Math.floor(k / traces) + 1,
  );
  expect({ firstWrong, written }).toEqual({ firstWrong: -1, written: file.length });
}

test.each([
  ['one trace', 1, 9],
  ['rows that fill their pages together', 32_768, 7],
  ['rows that each fill a little sooner', 24_575, 40],
  ['rows that each fill a little later', 24_577, 40],
  ['a line so long that the tile moves back', 330_001, 5],
  ['more rows than are written at once', 30, 2500],
])('%s', (_, traces, samples) => expectUpright(traces, samples));

test('any size is written once, and in its place', () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 40_000 }),
      fc.integer({ min: 1, max: 12 }),
      expectUpright,
    ),
    { seed: 1, numRuns: 25 },
  ));

test('a failed write is reported once the others have ended', async () => {
  let [started, underWay] = [0, 0];
  const write = async () => {
    if (++started === 2) throw new Error('The disk is full.');
    underWay++;
    await turn();
    underWay--;
  };
  await expect(writeUpright(counting(20, 8), { write }, {})).rejects.toThrow('The disk is full.');
  expect({ started, underWay }).toEqual({ started: 8, underWay: 0 });
});
