import { zipSync } from 'fflate';
import { encode, grid, radargramOf, read } from '../../test/in-memory';
import { dt1, hd } from '../../test/instrument-files';

const values = grid(4, 5);
const at = (positions) => ({ fieldsAt: (j) => [[4, 'Float32', positions[j]]] });
const line = (fields, traces = {}, opening = undefined) => ({
  'A.DT1': dt1(values, traces),
  'A.HD': hd(values, fields, opening),
});
const gga = (minutes) => `$GPGGA,120000,46${minutes},N,00900.0,E,1,8,1,10,M,,M,,`;

describe('Sensors & Software', () => {
  test('feet cover the step, the start and the separation', async () => {
    const fields = {
      'POSITION UNITS': 'ft',
      'STEP SIZE USED': 2,
      'STARTING POSITION': 10,
      'ANTENNA SEPARATION': 1,
      'TIMEZERO AT POINT': 2.5,
    };
    expect(await read(line(fields, at([10, 12, 14, 16])))).toMatchObject({
      ...{ values, sampleIntervalNs: 20, headerTimeZeroNs: 30, warnings: [] },
      ...{ traceSpacingM: 0.6096, startDistanceM: 3.048, antennaSeparationM: 0.3048 },
    });
  });

  test('a unit that is not known gives the samples, and no lengths', async () => {
    const found = await read(line({ 'POSITION UNITS': 'yd', 'ANTENNA SEPARATION': 1 }));
    expect(found).toMatchObject({ values, warnings: [expect.stringContaining('"yd"')] });
    expect([found.traceSpacingM, found.antennaSeparationM]).toEqual([undefined, undefined]);
  });

  test('a look at the headers alone finds uneven positions too', async () => {
    const long = grid(100, 2);
    const positions = long.map((_, j) => (j < 50 ? j / 2 : j));
    const files = { 'a.dt1': dt1(long, at(positions)), 'a.hd': hd(long) };
    const { distances } = await read(files, { headersOnly: true });
    expect(distances.map((knot) => knot.distanceM)).toEqual(positions);
  });

  test("a written header has the instruments' line ends, and its keys in order", async () => {
    const { files } = await encode('a.dt1', radargramOf(values, { traceSpacingM: 0.5 }));
    expect(String(files['a.hd']).split('\r\r\n').slice(3, 6)).toEqual([
      'NUMBER OF TRACES   = 4',
      'NUMBER OF PTS/TRC  = 5',
      'TIMEZERO AT POINT  = 1',
    ]);
  });

  test('four bytes a sample are floats', async () => {
    const floats = grid(4, 5, (j, i) => j + i / 4);
    expect(
      (await read({ 'a.dt1': dt1(floats, { type: 'Float32' }), 'a.hd': hd(floats) })).values,
    ).toEqual(floats);
  });

  test.each([
    [['1234', 'A title', '10/06/2011'], '2011-10-06'],
    [['1234', '2025-Apr-04'], '2025-04-04'],
    [['1234', 'A title', '2011-02-30'], undefined],
  ])('the opening lines %j give the date %s', async (opening, date) => {
    expect((await read(line({}, {}, opening))).recordedAt).toBe(date);
  });

  test('a comment is a mark, whatever its flag', async () => {
    const fieldsAt = (j) => (j === 2 ? [[100, 'text', 'F1']] : []);
    expect((await read(line({}, { fieldsAt }))).marks).toEqual([{ trace: 2, label: 'F1' }]);
  });

  test('uneven positions become distances, and a line walked backwards counts down', async () => {
    const uneven = await read(line({}, at([0, 0.5, 2.5, 3])));
    expect(uneven.distances.map((knot) => knot.distanceM)).toEqual([0, 0.5, 2.5, 3]);
    expect(uneven).not.toHaveProperty('traceSpacingM');
    const backwards = await read(
      line({ 'STARTING POSITION': 1.5, 'FINAL POSITION': 0 }, at([1.5, 1, 0.5, 0])),
    );
    expect(backwards.distances).toEqual([
      { trace: 0, distanceM: 1.5 },
      { trace: 3, distanceM: 0 },
    ]);
  });

  test('the user settles a gather that the header calls a reflection line', async () => {
    const files = line(
      { 'SURVEY MODE': 'Reflection', 'STARTING POSITION': 0.6 },
      at([0, 0.5, 1, 1.5]),
    );
    expect((await read(files)).warnings).toEqual([expect.stringContaining('--first-offset')]);
    expect(await read(files, { firstOffsetM: 0.75 })).toMatchObject({
      surveyMode: 'gather',
      startDistanceM: 0.75,
      warnings: [],
    });
    expect((await read(line({ 'SURVEY MODE': 'CMP/WARR' }))).surveyMode).toBe('gather');
  });

  test('a step of 1 is kept only if the GPS track bears it out', async () => {
    const moving = (minutes) => ({
      ...line({ 'STEP SIZE USED': 1 }),
      'A.GPS': `Trace #1 at position 0\n${gga('00.0')}\nTrace #4 at position 3\n${gga(minutes)}`,
    });
    // A minute of latitude is 1853 m.
    expect((await read(moving('00.00162'))).traceSpacingM).toBe(1);
    expect((await read(moving('00.00016'))).traceSpacingM).toBeUndefined();
  });

  test('a GPZ is a zipped GP2', async () => {
    const gpz = zipSync({ 'a.gp2': new TextEncoder().encode(`2,0,0.5,1,"${gga('30.0')}"\r\n`) });
    const { gpsFixes } = await read({ ...line(), 'A.GPZ': gpz });
    expect(gpsFixes).toEqual([{ trace: 1, latitude: 46.5, longitude: 9, elevationM: 10 }]);
    expect((await read({ ...line(), 'A.GPZ': gpz.subarray(0, 40) })).warnings).toEqual([
      expect.stringContaining('damaged'),
    ]);
  });

  test("a GPZ of several lines gives only this line's fixes", async () => {
    const log = (trace) => new TextEncoder().encode(`${trace},0,0.5,1,"${gga('30.0')}"\r\n`);
    const others = { 'Lineset/b.gp2': log(1), 'Lineset/c.gp2': log(3), 'Lineset/a.hd': log(4) };
    const withOwn = await read({
      ...line(),
      'A.GPZ': zipSync({ ...others, 'Lineset/a.gp2': log(2) }),
    });
    expect(withOwn.gpsFixes).toMatchObject([{ trace: 1 }]);
    const without = await read({ ...line(), 'A.GPZ': zipSync(others) });
    expect(without).not.toHaveProperty('gpsFixes');
    expect(without.warnings).toEqual([expect.stringContaining('2 GPS files')]);
  });

  test('the traces correct a header with the wrong sample count', async () => {
    const found = await read(line({ 'NUMBER OF PTS/TRC': 6 }));
    expect(found).toMatchObject({ values, warnings: [expect.stringContaining('5 is used')] });
  });
});
