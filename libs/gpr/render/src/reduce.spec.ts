import { sourceOf } from '@gpr/core';
import fc from 'fast-check';
import { reduceSource } from './reduce';
import { radargram } from './test/figures';

const reduce = (profile, options) => reduceSource(sourceOf(profile), options);
const column = ({ values, columns }, at) => values.filter((_, k) => k % columns === at);

describe('reduceSource', () => {
  it('leaves a window that fits as it is, upright', async () => {
    const window = { firstTrace: 1, traces: 3, firstSample: 2, samples: 2 };
    const profile = radargram(5, 6, (j, i) => 10 * j + i);
    const image = await reduce(profile, { width: 99, height: 99, window });
    expect([image.columns, image.rows]).toEqual([3, 2]);
    expect([...image.values]).toEqual([12, 22, 32, 13, 23, 33]);
  });

  it('keeps a thin layer with no mean at full strength, wherever it lies', async () => {
    const property = fc.asyncProperty(
      fc.integer({ min: 2, max: 1997 }),
      fc.integer({ min: 20, max: 1900 }),
      async (at, height) => {
        const wavelet = (_, i) => 500 + ([100, -50][Math.abs(i - at)] ?? 0);
        const { values } = await reduce(radargram(6, 2000, wavelet), { width: 1, height });
        expect(Math.max(...values)).toBe(600);
        expect(Math.abs(values.indexOf(600) + 0.5 - ((at + 0.5) * height) / 2000)).toBeLessThan(1);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('averages what alternates between traces, where picking traces would show it', async () => {
    const stripes = radargram(1000, 4, (j) => (j % 2 ? 1 : -1));
    const { values } = await reduce(stripes, { width: 10, height: 4 });
    expect(new Set(values)).toEqual(new Set([0]));
  });

  it('keeps a layer too steep for a pixel, and a target on one trace', async () => {
    const steep = radargram(2000, 400, (j, i) => (i === j - 800 || (j === 7 && i === 9) ? -9 : 0));
    const image = await reduce(steep, { width: 20, height: 100 });
    for (const at of [0, 8, 9, 10, 11]) expect(Math.min(...column(image, at))).toBeLessThan(-8);
    expect(new Set(column(image, 15))).toEqual(new Set([0]));
  });

  it('has no data only where all of a pixel has none', async () => {
    const holes = radargram(4, 1, (j) => [NaN, Infinity, NaN, 3][j]);
    expect([...(await reduce(holes, { width: 2, height: 1 })).values]).toEqual([NaN, 3]);
  });

  it('refuses a window outside the profile', async () => {
    const options = { width: 9, height: 9, window: { firstSample: 2, samples: 2 } };
    const small = radargram(2, 3, () => 0);
    await expect(reduce(small, options)).rejects.toThrow('within 2 × 3');
  });
});
