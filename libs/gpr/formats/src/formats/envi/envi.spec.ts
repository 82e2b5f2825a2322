import { grid, read } from '../../test/in-memory';
import { hdr, pack, rad, transposed } from '../../test/instrument-files';

const values = grid(5, 3);
const upright = transposed(values);
const raster = (fields = {}) => ({
  'a.dat': pack(upright.flat(), 'Int16'),
  'a.hdr': hdr({ samples: 5, lines: 3, ...fields }),
});

describe('ENVI', () => {
  test.each(
    Object.entries({
      1: 'Uint8',
      2: 'Int16',
      3: 'Int32',
      4: 'Float32',
      5: 'Float64',
      12: 'Uint16',
      13: 'Uint32',
      14: 'BigInt64',
      15: 'BigUint64',
    }),
  )('data type %s, in both byte orders and after a header offset', async (code, type) => {
    for (const order of [0, 1]) {
      const bytes = Buffer.concat([Buffer.alloc(3), pack(upright.flat(), type, order === 0)]);
      const fields = { 'data type': code, 'byte order': order, 'header offset': 3 };
      expect((await read({ ...raster(fields), 'a.dat': bytes })).values).toEqual(values);
    }
  });

  test.each([
    ['bsq', (bands) => bands.flat(2)],
    ['bil', (bands) => upright.flatMap((_, y) => bands.flatMap((band) => band[y]))],
    [
      'bip',
      (bands) =>
        upright.flatMap((row, y) => row.flatMap((_, x) => bands.map((band) => band[y][x]))),
    ],
  ])('the bands of %s are channels', async (interleave, arrange) => {
    const bands = [0, 100, 200].map((shift) =>
      upright.map((row) => row.map((value) => value + shift)),
    );
    const files = { ...raster({ bands: 3, interleave }), 'a.dat': pack(arrange(bands), 'Int16') };
    for (const channel of [0, 1, 2])
      expect((await read(files, { channel })).values).toEqual(transposed(bands[channel]));
  });

  test('a header beside an untouched .rd3 has a row for each trace', async () => {
    const files = { 'a.rd3': pack(values.flat(), 'Int16'), 'a.hdr': hdr({ samples: 3, lines: 5 }) };
    expect(await read(files)).toMatchObject({ values, source: { format: 'envi' } });
    expect(await read({ ...files, 'a.rad': rad(values) }, {}, 'a.hdr')).toMatchObject({
      values,
      sampleIntervalNs: 0.125,
    });
  });

  test("a subset has its parent's interval, distances and fixes", async () => {
    const files = {
      ...raster({ 'x start': 11, 'y start': 21 }),
      'whole.rad': rad(grid(50, 80), { 'DISTANCE FLAG': 1, 'DISTANCE INTERVAL': 0.5 }),
      'whole.cor': '13 2020-01-01 10:00:00 60.0 N 10.0 E 5.0 M 1',
    };
    expect(await read(files, { header: 'whole.rad' })).toMatchObject({
      ...{
        values,
        traceOffset: 10,
        sampleOffset: 20,
        sampleIntervalNs: 0.125,
        startDistanceM: 5,
        warnings: [],
      },
      gpsFixes: [{ trace: 2, latitude: 60 }],
    });
    expect((await read(files, { header: 'whole.rad', timeWindowNs: 40 })).sampleIntervalNs).toBe(
      0.5,
    );
    expect((await read(files, { timeWindowNs: 6 })).warnings).toEqual([
      expect.stringContaining('subset'),
    ]);
  });

  test.each([
    [grid(50, 3), {}, [expect.stringContaining('"x start"')]],
    [grid(5, 80), {}, [expect.stringContaining('"y start"')]],
    [grid(50, 80), { 'x start': 1, 'y start': 1 }, []],
    [values, {}, []],
  ])(
    'a crop that does not say where it starts draws a warning: %#',
    async (whole, starts, said) => {
      const files = { ...raster(starts), 'whole.rad': rad(whole) };
      expect((await read(files, { header: 'whole.rad' })).warnings).toEqual(said);
    },
  );

  test('a raster made elsewhere has no time axis until it is given one', async () => {
    expect(await read(raster())).not.toHaveProperty('sampleIntervalNs');
    expect((await read(raster(), { timeWindowNs: 6 })).sampleIntervalNs).toBe(2);
  });

  test.each([
    ['a', 'a.hdr'],
    ['a.x1', 'a.x1.hdr'],
    ['A.FLT', 'a.HDR'],
  ])('%s and %s find each other', async (data, header) => {
    const files = { [data]: raster()['a.dat'], [header]: raster()['a.hdr'], 'a.png': 'a figure' };
    for (const name of [data, header]) expect((await read(files, {}, name)).values).toEqual(values);
  });

  test('complex and cut rasters are refused', async () => {
    await expect(read(raster({ 'data type': 6 }))).rejects.toThrow('complex');
    await expect(read(raster({ lines: 4 }))).rejects.toThrow('describes 40 bytes, but it has 30');
  });
});
