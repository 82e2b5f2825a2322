import { collect } from '@gpr/core';
import { scratchFolder } from '@tools/testing';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openProfile, readRadargram, writableExtensions, writeRadargram } from './index';
import { encode, grid, open, radargramOf, read } from './test/in-memory';

const shaped = (value) =>
  fc
    .tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 21 }))
    .chain(([traces, samples]) =>
      fc.array(fc.array(value, { minLength: samples, maxLength: samples }), {
        minLength: traces,
        maxLength: traces,
      }),
    );
const runs = { seed: 1, numRuns: 20 };

const everything = {
  ...{
    sampleIntervalNs: 0.152166,
    sampleOffset: 3,
    traceOffset: 40.5,
    traceStride: -2,
    regridded: true,
  },
  ...{ timeZero: 'emission', headerTimeZeroNs: 1.5, surveyMode: 'gather', traceIntervalS: 0.1 },
  ...{ traceSpacingM: 0.1, startDistanceM: 7, antennaSeparationM: 0, antennaFrequencyMHz: 500 },
  ...{
    antenna: 'Å "500"\n',
    instrument: 'made up',
    recordedAt: '2020-02-29T10:11:12',
    header: { KEY: 'x' },
  },
  elevationAxis: { topM: 10, stepM: 0.01, surface: [{ trace: 0, elevationM: 10 }] },
  distances: [
    { trace: 0, distanceM: 1 },
    { trace: 2, distanceM: 5 },
  ],
  gpsFixes: [
    { trace: -1.5, latitude: -1 / 3, longitude: 179.9 },
    { trace: 9, latitude: 0, longitude: -179.9, elevationM: 2 },
  ],
  mapFixes: [{ trace: 1, x: 5e5, y: 7e6 }],
  marks: [{ trace: 1, label: 'pit' }],
  history: [{ step: 'dc_removal', parameters: { start_sample: '65%' } }],
};

describe.each(writableExtensions)('%s', (extension) => {
  const name = `a${extension}`;
  const floats = ['.npy', '.bin', '.sgy', '.segy'].includes(extension);

  test('values that the format can hold read back the same', async () => {
    const value = floats ? fc.float() : fc.integer({ min: -32768, max: 32767 });
    await fc.assert(
      fc.asyncProperty(shaped(value), async (values) => {
        const { files } = await encode(name, radargramOf(values), { sidecar: true });
        expect(await read(files)).toMatchObject({ values, warnings: [] });
      }),
      runs,
    );
  });

  test('with its sidecar, every field of the profile reads back', async () => {
    const radargram = radargramOf(grid(3, 5), everything);
    const { files } = await encode(name, radargram, { sidecar: true });
    expect(await collect(await open(files))).toEqual(radargram);
  });

  test('a profile of many blocks is the same on disk and in memory, from any trace', async () => {
    const [traces, samples] = [9001, 67];
    const data = new Float32Array(traces * samples).map((_, k) => (k % 30011) - 15000);
    const radargram = { traces, samples, sampleIntervalNs: 1, data };
    const path = join(scratchFolder(), name);
    await writeRadargram(path, radargram);
    expect(readFileSync(path).equals((await encode(name, radargram)).files[name])).toBe(true);
    const source = await openProfile(path);
    const blocks = () => source.blocks({ firstTrace: 3 });
    const tail = await collect({ ...source, blocks });
    await source.close();
    expect(
      Buffer.compare(bytesOf(tail.data.subarray(3 * samples)), bytesOf(data.subarray(3 * samples))),
    ).toBe(0);
  });
});

function bytesOf(data) {
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
}

test.each([
  [20_011, 130],
  [7, 70_001],
])('%i upright traces of %i samples outlast the buffers', async (traces, samples) => {
  const data = new Float32Array(traces * samples).map((_, k) => k);
  const path = join(scratchFolder(), 'a.bin');
  await writeRadargram(path, { traces, samples, data });
  const stored = new Float32Array(new Uint8Array(readFileSync(path)).buffer);
  expect(stored.length).toBe(data.length);
  expect(
    stored.every((value, k) => value === (k % traces) * samples + Math.floor(k / traces)),
  ).toBe(true);
  expect(Buffer.compare(bytesOf((await readRadargram(path)).data), bytesOf(data))).toBe(0);
});

test('a block stays valid while the next is made', async () => {
  const data = new Float32Array(4000 * 200).map((_, k) => k);
  for (const name of ['a.npy', 'a.bin']) {
    const source = await open((await encode(name, { traces: 4000, samples: 200, data })).files);
    let [previous, blocks] = [undefined, 0];
    for await (const block of source.blocks()) {
      if (previous) expect(previous.data[0]).toBe(previous.firstTrace * 200);
      [previous, blocks] = [block, blocks + 1];
    }
    expect(blocks).toBeGreaterThan(2);
  }
});

describe.each([
  ['a.rd3', 2 ** 15],
  ['a.dt1', 2 ** 15],
  ['a.rd7', 2 ** 31],
])('integers in %s', (name, limit) => {
  test('are scaled to fill the type, never wrapped, and say by how much', async () => {
    await fc.assert(
      fc.asyncProperty(
        shaped(fc.float({ min: -(2 ** 100), max: 2 ** 100, noNaN: true })),
        async (values) => {
          values[0][0] = 0.5;
          const { files, warnings } = await encode(name, radargramOf(values), { sidecar: true });
          const scale = JSON.parse(files[`${name}.gpr.json`]).amplitudeScale;
          expect(warnings[0]).toContain(`scaled by ${scale}`);
          const { data } = await read(files);
          expect(Math.max(...data.map(Math.abs))).toBeGreaterThan(0.99 * limit);
          const errors = values.flat().map((value, k) => Math.abs(data[k] - value * scale));
          expect(Math.max(...errors)).toBeLessThanOrEqual(0.5 + limit * 2 ** -22);
        },
      ),
      runs,
    );
  });

  test('have 0 for NaN, with a warning', async () => {
    const { files, warnings } = await encode(name, radargramOf([[NaN, 5]], { traceSpacingM: 2 }), {
      sidecar: true,
    });
    expect([(await read(files)).values, warnings]).toEqual([
      [[0, 5]],
      [expect.stringContaining('NaN')],
    ]);
  });
});

describe('without the sidecar', () => {
  const values = grid(4, 6);
  const degrees = (limit) =>
    fc
      .double({ min: 0.001, max: limit, noNaN: true })
      .chain((size) => fc.constantFrom(size, -size));

  test.each(['a.rd3', 'a.rd7', 'a.dt1', 'a.sgy', 'a.bin'])('%s keeps its axes', async (name) => {
    const profile = { sampleIntervalNs: 0.152166, traceSpacingM: 0.25, startDistanceM: 3 };
    const { files, warnings } = await encode(name, radargramOf(values, profile));
    const axes = { ...profile, sampleIntervalNs: expect.closeTo(0.152166, 10) };
    expect([await read(files), warnings]).toMatchObject([{ ...axes, values, warnings: [] }, []]);
  });

  test.each(['a.rd3', 'a.dt1', 'a.sgy'])(
    '%s keeps positions anywhere, and invents no spacing',
    async (name) => {
      await fc.assert(
        fc.asyncProperty(degrees(90), degrees(180), async (latitude, longitude) => {
          const gpsFixes = [{ trace: 2, latitude, longitude, elevationM: -12.5 }];
          const found = await read((await encode(name, radargramOf(values, { gpsFixes }))).files);
          const near = {
            latitude: expect.closeTo(latitude, 6),
            longitude: expect.closeTo(longitude, 6),
          };
          expect([found.gpsFixes, found.traceSpacingM]).toEqual([
            [{ ...gpsFixes[0], ...near }],
            undefined,
          ]);
        }),
        runs,
      );
    },
  );

  test.each(['a.dt1', 'a.sgy'])('%s keeps map coordinates and uneven distances', async (name) => {
    const mapFixes = [0, 1, 2, 3].map((trace) => ({
      trace,
      x: 500_000.25 + trace ** 2,
      y: 7e6,
      elevationM: 80,
    }));
    const distances = [0, 1, 2, 3].map((trace) => ({ trace, distanceM: trace ** 2 }));
    for (const profile of [{ mapFixes }, { distances }]) {
      expect(await read((await encode(name, radargramOf(values, profile))).files)).toMatchObject(
        profile,
      );
    }
  });

  test('marks are kept where there is a place for them, and their loss is said', async () => {
    const radargram = radargramOf(values, {
      traceSpacingM: 2,
      marks: [{ trace: 2, label: 'pit' }],
    });
    const outcome = async (name) => {
      const { files, warnings } = await encode(name, radargram);
      return [(await read(files)).marks, warnings.join()];
    };
    expect(await outcome('a.dt1')).toEqual([radargram.marks, '']);
    expect(await outcome('a.rd3')).toEqual([
      [{ trace: 2 }],
      expect.stringContaining('labels of marks'),
    ]);
    expect(await outcome('a.sgy')).toEqual([
      undefined,
      expect.stringContaining('cannot hold marks'),
    ]);
  });
});

test('a profile that its sidecar could not hold is refused, and strangers are left out', async () => {
  const nowhere = { gpsFixes: [{ trace: 0, latitude: NaN, longitude: 0 }] };
  await expect(encode('a.npy', radargramOf(grid(2, 2), nowhere))).rejects.toThrow('"gpsFixes"');
  const stranger = radargramOf(grid(2, 2), { formatVersion: 7, note: 'mine' });
  const { files } = await encode('a.npy', stranger, { sidecar: true });
  expect(JSON.parse(files['a.npy.gpr.json'])).toEqual({
    formatVersion: 1,
    traces: 2,
    samples: 2,
    sampleIntervalNs: 0.125,
  });
});

test.each([
  ['whole', 24, false],
  ['in mid-trace', 20, true],
  ['a trace early', 16, true],
])('a file that ends %s says whether it is cut off', async (_, bytes, isCutOff) => {
  const { files } = await encode('a.rd3', radargramOf(grid(3, 4)));
  const source = await open({ ...files, 'a.rd3': files['a.rd3'].subarray(0, bytes) });
  expect(source.isCutOff).toBe(isCutOff);
});

test('a format that needs a time axis asks for one', async () => {
  const { data, traces, samples } = radargramOf(grid(2, 2));
  await expect(encode('a.sgy', { data, traces, samples })).rejects.toThrow('--time-window');
});
