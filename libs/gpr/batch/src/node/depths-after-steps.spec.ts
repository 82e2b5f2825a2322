// A layer of known shape is recorded, processed, saved, opened again and picked at its peak. What
// `gpr xyz` and `gpr stats` then make of the picks must still be that layer.

import { applySteps, parseStep } from '@gpr/filters';
import { openProfile, readRadargram, writeProfile, writeRadargram } from '@gpr/formats';
import { layerStatistics, locatePoints } from '@gpr/layers';
import { scratchFolder } from '@tools/testing';
import { join } from 'node:path';

const [TRACES, SAMPLES, DT, VELOCITY, SEPARATION, FIRST_ARRIVAL] = [121, 400, 0.1, 0.1, 0.6, 30];
/** A degree of latitude at the equator. */
const DEGREE_M = 110_574.3;
const depthAt = (metres) => 0.6 + 0.05 * metres;
/** The walker speeds up. */
const metresAt = (trace) => 0.05 * trace + (trace > 60 ? 0.04 * (trace - 60) : 0);

function line() {
  const data = new Float32Array(TRACES * SAMPLES).map((_, at) => {
    const path = Math.hypot(2 * depthAt(metresAt(Math.floor(at / SAMPLES))), SEPARATION);
    const sample = FIRST_ARRIVAL + (path / VELOCITY - SEPARATION / 0.2998) / DT;
    return Math.exp(-((((at % SAMPLES) - sample) / 6) ** 2));
  });
  const gpsFixes = [0, 30, 60, 90, 120].map((trace) => ({
    trace,
    latitude: metresAt(trace) / DEGREE_M,
    longitude: -36,
    elevationM: 1206 + 0.1 * metresAt(trace),
  }));
  const header = { sampleIntervalNs: DT, antennaSeparationM: SEPARATION, gpsFixes };
  return { data, samples: SAMPLES, traces: TRACES, ...header };
}

function peaks({ data, samples, traces }) {
  return Array.from({ length: traces }, (_, trace) => {
    const values = data.subarray(trace * samples, (trace + 1) * samples).map((value) => value || 0);
    const top = values.indexOf(Math.max(...values));
    const [before, at, after] = values.subarray(top - 1);
    return { trace, sample: top + (before - after) / (2 * (before - 2 * at + after)) };
  });
}

const folder = scratchFolder();
const raw = join(folder, 'raw.npy');
beforeAll(() => writeRadargram(raw, line()));

const [zero, moveout, topography] = [
  'time-zero:at=3',
  'moveout:velocity=0.1',
  'topography:velocity=0.1',
];
const transect = 'subset:first-trace=11,last-trace=99,first-sample=17';

test.each([
  'stack:count=4',
  'reverse',
  'even-spacing:spacing=0.11',
  zero,
  `${transect} ${zero}`,
  `${zero} ${transect}`,
  `${zero} ${moveout}`,
  topography,
  `${transect} ${topography} stack:count=3 subset:first-sample=9`,
  `${transect} even-spacing stack:count=3 ${zero} ${moveout} ${topography} reverse`,
  `reverse ${transect} stack:count=2 even-spacing:spacing=0.07`,
])('positions and depths are right after %s', async (steps) => {
  const source = await applySteps(await openProfile(raw), steps.split(' ').map(parseStep));
  await writeProfile(join(folder, 'out.bin'), source, { overwrite: true });
  await source.close();
  const profile = await readRadargram(join(folder, 'out.bin'));
  const picked = [{ name: 'out', profile, layers: [{ name: 'base', points: peaks(profile) }] }];
  const options = { velocity: VELOCITY, firstArrival: FIRST_ARRIVAL, directWave: true };
  // Until moveout, a depth is half the slanting path.
  const trueDepth = ({ latitude }) =>
    Math.hypot(depthAt(latitude * DEGREE_M), steps.includes(moveout) ? 0 : SEPARATION / 2);
  const worstError = (points) => Math.max(...points.map((p) => Math.abs(p.depthM - trueDepth(p))));

  const located = [...locatePoints(picked, options).points];
  expect(located).toHaveLength(profile.traces);
  expect(worstError(located)).toBeLessThan(0.0005);
  const mean = located.reduce((sum, point) => sum + trueDepth(point), 0) / located.length;
  expect(layerStatistics(picked, options).pooled.meanDepthMeters).toBeCloseTo(mean, 3);

  // Picks made on the input, as `--picks` draws them, land on the same layer in the same places.
  const moved = peaks(line()).map(source.movePoint);
  const kept = moved.filter(({ trace }) => trace >= 0 && trace <= profile.traces - 1);
  const layers = [{ name: 'moved', points: kept }];
  const movedPoints = [...locatePoints([{ name: 'out', profile, layers }], options).points];
  expect(movedPoints.length).toBeGreaterThan(70);
  // Stacking rounds off the track's corner by 4 cm, over which the layer falls by 2 mm.
  expect(worstError(movedPoints)).toBeLessThan(steps.includes('stack') ? 0.002 : 0.0005);
});

test('a processed source still protects its input', async () => {
  const source = await applySteps(await openProfile(raw), [{ step: 'reverse' }]);
  await expect(writeProfile(raw, source, { overwrite: true })).rejects.toThrow('the input');
  await source.close();
});
