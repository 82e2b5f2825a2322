import fc from 'fast-check';
import { grid, open, read } from '../../test/in-memory';
import { segy } from '../../test/instrument-files';

const values = grid(3, 7);
const readSegy = (options, openOptions = {}) =>
  read({ 'a.sgy': segy(values, options) }, openOptions);
const place = (scalar, unit, x, y, at = 72) => [
  [70, 'Int16', scalar],
  [88, 'Int16', unit],
  [at, 'Int32', x],
  [at + 4, 'Int32', y],
];

describe('SEG-Y', () => {
  test.each([
    [2, 'Int32', -70000],
    [3, 'Int16', -300],
    [5, 'Float32', -0.25],
    [6, 'Float64', -0.25],
    [8, 'Int8', -100],
    [10, 'Uint32', 2 ** 31],
    [11, 'Uint16', 60000],
    [16, 'Uint8', 200],
  ])('format %i, in both byte orders', async (format, type, extreme) => {
    const stored = grid(3, 7, (j, i) => (i === j ? extreme : i));
    for (const little of [false, true]) {
      const found = await read({ 'a.sgy': segy(stored, { format, type, little }) });
      expect(found).toMatchObject({ values: stored, sampleIntervalNs: 0.4, warnings: [] });
    }
  });

  test('any IBM float is the nearest float32', async () => {
    const ibm = (w) =>
      (-1) ** (w >>> 31) * ((w & 0xffffff) / 2 ** 24) * 16 ** (((w >>> 24) & 127) - 64);
    expect(ibm(0xc276a000)).toBe(-118.625);
    const fractions = fc.sample(fc.nat(0xffffff), { seed: 1, numRuns: 12 });
    const words = grid(256, 12, (top, i) => top * 2 ** 24 + fractions[i]);
    const found = await read({ 'a.sgy': segy(words, { format: 1, type: 'Uint32' }) });
    expect(found.values).toEqual(words.map((trace) => trace.map((word) => Math.fround(ibm(word)))));
  });

  test("the trace's sample count wins where only it fits the file", async () => {
    const stale = { fields: [[3220, 'Uint16', 9]], fieldsAt: () => [[114, 'Uint16', 7]] };
    expect(await readSegy(stale)).toMatchObject({
      values,
      warnings: [expect.stringContaining('says 9')],
    });
    const staleTraces = { fieldsAt: () => [[114, 'Uint16', 9]] };
    expect(await readSegy(staleTraces)).toMatchObject({ values, warnings: [] });
  });

  test("revision 2's sizes win, and the trace's stand in for missing ones", async () => {
    const exact = [
      [3220, 'Uint16', 1],
      [3268, 'Uint32', 7],
      [3272, 'Float64', 152.166],
      [3500, 'Uint8', 2],
    ];
    expect(await readSegy({ fields: exact })).toMatchObject({ values, sampleIntervalNs: 0.152166 });
    const junk = [
      [3268, 'Uint32', 99],
      [3272, 'Float64', 5],
    ];
    expect(await readSegy({ fields: junk })).toMatchObject({ values, sampleIntervalNs: 0.4 });
    const missing = {
      fields: [
        [3216, 'Uint16', 0],
        [3220, 'Uint16', 0],
      ],
      fieldsAt: () => [
        [114, 'Uint16', 7],
        [116, 'Uint16', 250],
      ],
    };
    expect(await readSegy(missing)).toMatchObject({ values, sampleIntervalNs: 0.25 });
    expect((await readSegy({}, { sampleIntervalNs: 400 })).source.stated.timeWindowNs).toBe(2800);
  });

  test('extended text counts if whole traces then fill the file', async () => {
    expect((await readSegy({ fields: [[3504, 'Int16', 2]], between: 6400 })).values).toEqual(
      values,
    );
    expect((await readSegy({ fields: [[3504, 'Int16', 2]] })).values).toEqual(values);
    await expect(readSegy({ fields: [[3504, 'Int16', -1]] })).rejects.toMatchObject({
      code: 'unsupported',
    });
  });

  test('traces of different lengths are refused', async () => {
    const fieldsAt = (j) => [[114, 'Uint16', j === 1 ? 9 : 7]];
    await expect(readSegy({ fieldsAt })).rejects.toThrow('differ in length');
  });

  test.each([
    ['arc-seconds', place(-100, 2, -70.5 * 360000, -33.25 * 360000)],
    ['degrees', place(-10000, 3, -705000, -332500, 180)],
    ['DDDMMSS', place(0, 4, -703000, -331500, 80)],
  ])('%s become signed fixes, on the traces that have them', async (_, fields) => {
    const { gpsFixes } = await readSegy({ fieldsAt: (j) => (j === 1 ? fields : []) });
    expect(gpsFixes).toEqual([{ trace: 1, latitude: -33.25, longitude: -70.5 }]);
  });

  test('map coordinates are halfway between the antennas, in metres', async () => {
    const fieldsAt = (j) => [
      ...place(10, 1, 100 + j, 200),
      ...place(10, 1, 102 + j, 200, 80),
      [40, 'Int32', 50],
    ];
    const found = await readSegy({ fields: [[3254, 'Uint16', 2]], fieldsAt });
    expect(found.mapFixes[0]).toEqual({
      trace: 0,
      x: expect.closeTo(307.848, 9),
      y: 609.6,
      elevationM: 15.24,
    });
    expect(found.traceSpacingM).toBeCloseTo(3.048, 9);
    expect(found.source.stated.traceSpacingM).toBeUndefined();
  });

  test('an x with no y is a distance, and no coordinates give no spacing', async () => {
    const { distances } = await readSegy({ fieldsAt: (j) => place(-100, 1, 100 * j * j, 0) });
    expect(distances.map((knot) => knot.distanceM)).toEqual([0, 1, 4]);
    expect(Object.keys((await open({ 'a.sgy': segy(values) })).profile)).toEqual([
      'samples',
      'traces',
      'sampleIntervalNs',
    ]);
  });

  test("a surveyor's prism does not make a file Zond's", async () => {
    const fieldsAt = (j) => [
      [70, 'Int16', -100],
      [72, 'Int32', 50_000_000 + 10 * j],
      [76, 'Int32', 700_000_000],
    ];
    const found = await readSegy({ fields: [[0, 'text', 'TOTAL STATION AND PRISM']], fieldsAt });
    expect(found.mapFixes[1]).toEqual({ trace: 1, x: 500_000.1, y: 7_000_000 });
  });

  test('degrees with no unit are not a line of a few millimetres', async () => {
    const steps = (step) => (j) => [
      [70, 'Int16', -10_000],
      [72, 'Int32', -155_000 + step * j],
      [76, 'Int32', 782_000],
    ];
    const degrees = await readSegy({ fieldsAt: steps(1) });
    expect(degrees.gpsFixes[1]).toEqual({ trace: 1, latitude: 78.2, longitude: -15.4999 });
    expect(degrees.warnings).toEqual([expect.stringContaining('longitude and latitude')]);
    expect((await readSegy({ fieldsAt: steps(20) })).traceSpacingM).toBeCloseTo(0.002, 9);
  });

  test('an interval that looks like nanoseconds draws a warning', async () => {
    expect(await readSegy({ fields: [[3216, 'Uint16', 2]] })).toMatchObject({
      sampleIntervalNs: 0.002,
      warnings: [expect.stringContaining('--sample-interval 2')],
    });
  });

  test("Zond's floats and marks", async () => {
    const fieldsAt = (j) => [
      ...[
        [88, 'Int16', 2],
        [40, 'Float32', 12.5],
        [182, 'Float64', -2406],
        [190, 'Float64', 5630 + j],
      ],
      [236, 'Uint16', j === 2 ? 0x5555 : 0],
    ];
    const found = await readSegy({
      little: true,
      format: 3,
      type: 'Int16',
      fields: [[0, 'text', 'Prism 2, Radar Systems']],
      fieldsAt,
    });
    expect(found.gpsFixes[0]).toEqual({
      trace: 0,
      latitude: 56.5,
      longitude: -24.1,
      elevationM: 12.5,
    });
    expect(found.marks).toEqual([{ trace: 2 }]);
  });
});
