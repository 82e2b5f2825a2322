import { GprError } from '@gpr/core';
import fc from 'fast-check';
import { summarise } from './browser';
import { encode, grid, open, radargramOf, read } from './test/in-memory';
import { dt1, dzt, hd, hdr, lines, npy, pack, rad, segy } from './test/instrument-files';

const values = grid(5, 8);
const profile = {
  traceSpacingM: 0.5,
  marks: [{ trace: 1, label: 'pit' }],
  gpsFixes: [0, 4].map((trace) => ({
    trace,
    latitude: 60 + trace / 1e5,
    longitude: -8,
    elevationM: 3,
  })),
};
const written = (name, sidecar) => async () =>
  (await encode(name, radargramOf(values, profile), { sidecar })).files;
const withTrack = (track) => () => ({
  'a.rd3': pack(values.flat(), 'Int16'),
  'a.rad': rad(values),
  track,
});

const originals = {
  mala: written('a.rd3'),
  dt1: written('a.dt1'),
  segy: written('a.sgy'),
  envi: written('a.bin'),
  'npy and sidecar': written('a.npy', true),
  gssi: () => ({
    'a.dzt': dzt(16, [{ values }, { values }]),
    'a.dzg': '$GSSIS,1,-1\n$GPGGA,1,6000.0,N,00800.0,W,1,8,1,3,M,,M,,\n',
  }),
  impulseradar: () => ({
    'a.iprb': pack(values.flat(), 'Int32'),
    'a.iprh': rad(values) + lines({ 'DATA VERSION': 32, DATE: '2020-01-02' }, ': '),
  }),
  csv: withTrack('trace;lat;lon\n0;60,1;8\n4;"60,2";8\n'),
  gpx: withTrack(
    '<gpx><trk><trkseg><trkpt lat="1" lon="2"><ele>3</ele></trkpt><trkpt lat="2" lon="2"/></trkseg></trk></gpx>',
  ),
};

/** Where binary headers keep their sizes. Changes anywhere else would seldom hit them. */
const sizeField = fc.oneof(
  fc.nat(60),
  fc.integer({ min: 3214, max: 3300 }),
  fc.integer({ min: 3500, max: 3720 }),
);
const damage = fc.record({
  file: fc.nat(9),
  cut: fc.option(fc.nat(6000), { freq: 2 }),
  changes: fc.array(
    fc.tuple(
      fc.oneof(sizeField, fc.nat(6000)),
      fc.oneof(fc.nat(255), fc.constantFrom(0, 48, 57, 101, 255)),
    ),
    { maxLength: 6 },
  ),
});

test.each(Object.keys(originals))(
  'damaged %s gives a sound result or one of our errors',
  async (kind) => {
    const files = await originals[kind]();
    const options = files.track ? { gps: 'track' } : {};
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(damage, async ({ file, cut, changes }) => {
        const name = Object.keys(files)[file % Object.keys(files).length];
        const bytes = Buffer.from(files[name]);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        const damaged = {
          ...files,
          [name]: bytes.subarray(0, (cut ?? -1) < 0 ? undefined : cut % bytes.length),
        };
        const found = await read(damaged, options).catch((error) => {
          if (!(error instanceof GprError)) throw error;
        });
        outcomes.add(found ? 'result' : 'error');
        if (!found) return;
        expect(found.data.length).toBeLessThanOrEqual(Object.values(damaged)[0].length);
        // JSON has null for a number that is not finite.
        expect(JSON.stringify(found.source.profile)).not.toMatch(/":null/);
        expect(summarise(found.source).gpsCover).toBeLessThanOrEqual(1);
      }),
      { seed: 1, numRuns: 150 },
    );
    expect([...outcomes].sort()).toEqual(['error', 'result']);
  },
);

test.each([
  { 'a.rd3': Buffer.alloc(64), 'a.rad': 'SAMPLES:4000000000' },
  { 'a.dt1': dt1(values), 'a.hd': hd(values, { 'NUMBER OF PTS/TRC': 4e9 }) },
  {
    'a.sgy': segy(values, {
      fields: [
        [3268, 'Uint32', 4e9],
        [3500, 'Uint8', 2],
      ],
    }),
  },
  { 'a.bin': Buffer.alloc(64), 'a.hdr': hdr({ samples: 2, lines: 4e9 }) },
  { 'a.npy': npy('<f4', '2, 4000000000', Buffer.alloc(64)) },
])('a header that claims billions of samples is refused (%#)', async (files) => {
  await expect(open(files)).rejects.toMatchObject({
    code: 'over-limit',
    message: expect.stringContaining('1048576'),
  });
});

test('a text header of over 1 MB is refused', async () => {
  const files = { 'a.rd3': Buffer.alloc(64), 'a.rad': rad(values).padEnd(2 ** 20 + 1) };
  await expect(open(files)).rejects.toMatchObject({ code: 'over-limit', file: 'a.rad' });
});
