import { collect } from '@gpr/core';
import { describeWithData, testData } from '@tools/testing';
import { readFileSync } from 'node:fs';
import { openExisting } from './bytes/byte-source';
import { openProfile, readRadargram, summarise } from './index';
import { diskFile } from './node/disk-folder';
import { identify } from './opening/identify';
import { Reading } from './opening/reading';
import { readTraces } from './samples/read-traces';

const expected = () => JSON.parse(readFileSync(testData('radar/expected.json'), 'utf8'));
const path = (name) => testData('radar', name);
const near = (value, digits) => (value === null ? null : expect.closeTo(value, digits));

/** The values as stored: with GSSI's offset left in, and its marker samples not replaced. */
async function storedValues(name) {
  const { format, data, header } = await identify(diskFile(path(name)));
  const bytes = await openExisting(data);
  const { profile, layout } = await format.describe(new Reading(data, bytes, header, {}));
  const raw = { ...layout, bias: 0, markerSamples: 0 };
  const blocks = () => readTraces(bytes, raw, { ...profile, firstTrace: 0 });
  const { data: values } = await collect({ profile, blocks });
  await bytes.close();
  return values;
}

function totalsOf(values) {
  let [sum, rounding, min, max] = [0, 0, values[0], values[0]];
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    sum += value;
    // Only integers above 2^24 are changed by becoming float32.
    if (value > 2 ** 24 || value < -(2 ** 24)) rounding += Math.abs(value) * 2 ** -24;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { sum, rounding, min, max };
}

describeWithData('real files', () => {
  test('each has its sizes, axes and fixes', async () => {
    const entries = expected();
    expect(entries.length).toBeGreaterThan(40);
    for (const entry of entries) {
      const file = await openProfile(path(entry.path));
      await file.close();
      const { format, samples, traces, channels, sampleType, firstFix } = entry;
      const used = entry.gpsFixes - (entry.gpsFixesQualityZero ?? 0);
      expect(summarise(file)).toMatchObject({
        ...{ path: path(entry.path), format, samples, traces, channels, sampleType },
        timeWindowNs: near(entry.timeWindowNs, 6),
        sampleIntervalNs: near(entry.sampleIntervalNs, 8),
        traceSpacingM: near(entry.traceSpacingM, 8),
        antennaSeparationM: near(entry.antennaSeparationM ?? null, 8),
        byteOrder: entry.byteOrder ?? 'little',
        gpsFixes: used,
        ...('date' in entry && { recordedAt: entry.date && expect.stringContaining(entry.date) }),
      });
      if (entry.gpsFixesQualityZero) {
        expect(file.warnings.join()).toContain(`${entry.gpsFixesQualityZero} fixes of quality 0`);
      }
      if (used === 0) continue;
      const { trace, lat, lon, elevationM } = firstFix;
      const first = { trace, latitude: near(lat, 8), longitude: near(lon, 8), elevationM };
      expect(file.profile.gpsFixes[0]).toEqual(first);
      expect(file.profile.gpsFixes.filter((fix) => fix.trace < traces)).toHaveLength(
        entry.gpsFixesInRange,
      );
    }
  });

  test('each has its stored values', async () => {
    for (const entry of expected()) {
      const values = await storedValues(entry.path);
      const { sum, rounding, min, max } = totalsOf(values);
      const picked = entry.rawValues.map(({ at: [j, i] }) => values[j * entry.samples + i]);
      const wanted = [entry.rawMin, entry.rawMax, ...entry.rawValues.map(({ value }) => value)];
      expect([entry.path, min, max, ...picked]).toEqual([entry.path, ...wanted.map(Math.fround)]);
      const allowed = /int/.test(entry.sampleType) ? rounding : Math.abs(entry.rawSum) * 1e-9;
      expect(Math.abs(sum - entry.rawSum)).toBeLessThanOrEqual(allowed);
    }
  });

  test('16-bit GSSI loses its offset and its marker samples, and keeps its marks', async () => {
    const name = 'gssi/gprpy/FILE____032.DZT';
    const [stored, { data, samples, marks }] = [
      await storedValues(name),
      await readRadargram(path(name)),
    ];
    const right = (value, k) =>
      value === stored[k % samples < 2 ? k - (k % samples) + 2 : k] - 32768;
    expect(data.every(right)).toBe(true);
    expect(marks.map(({ trace }) => trace)).toEqual(Array.from({ length: 11 }, (_, k) => 100 * k));
  });

  test('a header whose window contradicts its rate draws a warning', async () => {
    const warnings = [];
    await readRadargram(path('mala/impdar/ten_col.rad'), {
      onWarning: (text) => warnings.push(text),
    });
    expect(warnings).toEqual([expect.stringContaining('TIMEWINDOW')]);
  });

  test("RGPR's SEG-Y has its distances in millimetres", async () => {
    const { traceSpacingM, mapFixes } = await readRadargram(path('segy/rgpr/test.sgy'));
    expect({ traceSpacingM, mapFixes }).toEqual({ traceSpacingM: 0.25 });
  });

  test('a track with no trace numbers is laid from end to end', async () => {
    const gps = path('dt1/gprpy-comoffs/GPS.xyz');
    const rows = readFileSync(gps, 'utf8').trim().split('\n');
    const [x, y, elevationM] = rows.at(-1).split(',').map(Number);
    const { mapFixes, traces } = await readRadargram(path('dt1/gprpy-comoffs/XLINE00.DT1'), {
      gps,
    });
    expect(mapFixes).toHaveLength(rows.length);
    expect(mapFixes.at(-1)).toEqual({ trace: traces - 1, x, y, elevationM });
  });
});
