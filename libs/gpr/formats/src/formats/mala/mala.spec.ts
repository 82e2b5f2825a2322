import fc from 'fast-check';
import { encode, grid, radargramOf, read } from '../../test/in-memory';
import { pack, rad } from '../../test/instrument-files';

const wave = (amplitude, offset = 0) =>
  grid(6, 101, (j, i) => offset + Math.round(amplitude * Math.sin(i / 5 + j)));

describe('MALA', () => {
  test.each([
    ['.rd3', 'Int16', wave(9000)],
    ['.rd3', 'Int16', wave(40)],
    ['.rd3', 'Int16', wave(30, 2050)],
    ['.rd3', 'Int16', wave(100, 128)],
    ['.rd3', 'Int16', wave(2)],
    ['.rd7', 'Int32', wave(3e6)],
    ['.rd7', 'Int32', wave(9000)],
  ])('the byte order of %s is detected (%#)', async (extension, type, values) => {
    for (const little of [true, false]) {
      const found = await read({
        [`a${extension}`]: pack(values.flat(), type, little),
        'a.rad': rad(values),
      });
      expect(found.values).toEqual(values);
      expect(found.warnings).toEqual(little ? [] : [expect.stringContaining('big-endian')]);
    }
  });

  test.each([
    ['a.rd7', 'Int32', 9000, 65536],
    ['a.rd7', 'Int32', 100, 65536],
    ['a.rd3', 'Int16', 100, 256],
    ['a.rd3', 'Int16', 10, 256],
  ])(
    '%s (%s) with counts to %i × %i is not taken for big-endian',
    async (name, type, most, shift) => {
      const values = wave(most).map((trace) => trace.map((value) => value * shift));
      const found = await read({ [name]: pack(values.flat(), type), 'a.rad': rad(values) });
      expect(found).toMatchObject({ values, warnings: [] });
    },
  );

  test('noise is never taken for big-endian', async () => {
    const noise = fc.int16Array({ minLength: 256, maxLength: 256 });
    await fc.assert(
      fc.asyncProperty(noise, async (values) => {
        const { source } = await read({
          'a.rd3': pack([...values], 'Int16'),
          'a.rad': 'SAMPLES:16',
        });
        expect(source.byteOrder).toBe('little');
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test('a stated byte order wins', async () => {
    const files = { 'a.rd3': pack([1, 2, 3], 'Int16'), 'a.rad': rad([[1, 2, 3]]) };
    expect((await read(files, { byteOrder: 'big' })).values).toEqual([[256, 512, 768]]);
  });

  test('a written header has its keys on the lines where old readers look', async () => {
    const profile = { traceSpacingM: 0.05, startDistanceM: 2, antenna: 'a\r\nSAMPLES:9' };
    const { files } = await encode('a.rd3', radargramOf(grid(4, 8), profile));
    const lines = files['a.rad'].toString().split('\r\n');
    expect(lines).toHaveLength(39);
    expect([0, 1, 10, 14, 18, 22, 23, 37].map((i) => lines[i])).toEqual([
      'SAMPLES:8',
      'FREQUENCY:8000',
      'DISTANCE INTERVAL:0.05',
      'ANTENNAS:a SAMPLES:9',
      'TIMEWINDOW:1',
      'LAST TRACE:4',
      'STOP POSITION:2.2',
      'POSITIVE DIRECTION:1',
    ]);
  });
});
