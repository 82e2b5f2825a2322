import { collect, distanceAt, positionAt, sourceOf } from './index';

const size = { samples: 2, traces: 11 };

describe('positionAt', () => {
  const gpsFixes = [
    { trace: 2, latitude: -70, longitude: 179, elevationM: 10 },
    { trace: 6, latitude: -72, longitude: -179, elevationM: 30 },
  ];

  it('interpolates by trace number, across the 180° meridian', () => {
    const position = positionAt({ ...size, gpsFixes }, 5);
    expect(position).toEqual({ latitude: -71.5, longitude: -179.5, elevationM: 25 });
  });

  it('knows the end fixes, and nothing beyond them', () => {
    const latitudes = [1, 2, 6, 7].map((j) => positionAt({ ...size, gpsFixes }, j)?.latitude);
    expect(latitudes).toEqual([undefined, -70, -72, undefined]);
  });
});

describe('distanceAt', () => {
  it('adds the start, prefers knots, and never invents a spacing', () => {
    const distances = [
      { trace: 0, distanceM: 0 },
      { trace: 10, distanceM: 1 },
    ];
    expect(distanceAt({ ...size, startDistanceM: 3, traceSpacingM: 0.5 }, 4)).toBe(5);
    expect(distanceAt({ ...size, traceSpacingM: 0.5, distances }, 4)).toBe(0.4);
    expect(distanceAt(size, 4)).toBeUndefined();
  });
});

describe('sourceOf', () => {
  it('gives back the radargram, across blocks', async () => {
    const data = Float32Array.from({ length: 300_000 }, (_, i) => i);
    const copy = await collect(sourceOf({ data, samples: 1000, traces: 300, antenna: 'none' }));
    expect(copy.antenna).toBe('none');
    expect(copy.data.every((value, i) => value === i)).toBe(true);
  });

  it.each([
    [{ data: [1, 2] }, 'Float32Array'],
    [{ traces: 2 }, 'data has 2 values, but 2 traces of 2 need 4'],
    [{ samples: 0.5 }, 'whole numbers'],
    [{ samples: 2 ** 21 }, 'limit of 1048576'],
    [{ sampleIntervalNs: NaN }, 'sampleIntervalNs must be above 0'],
  ])('refuses %j', (change, message) => {
    const radargram = { data: new Float32Array(2), samples: 2, traces: 1, ...change };
    expect(() => sourceOf(radargram)).toThrow(message);
  });

  it('refuses a range that leaves the profile', async () => {
    const source = sourceOf({ ...size, data: new Float32Array(22) });
    const blocks = source.blocks({ firstTrace: 9, traces: 3 })[Symbol.asyncIterator]();
    await expect(blocks.next()).rejects.toThrow('traces 0 to 10');
  });
});

test('a radargram in memory keeps its order over several blocks', async () => {
  const data = new Float32Array(300_000).map((_, i) => i);
  const copy = await collect(sourceOf({ data, samples: 1000, traces: 300 }));
  expect([copy.data.length, copy.data.findIndex((value, i) => value !== i)]).toEqual([300_000, -1]);
});
