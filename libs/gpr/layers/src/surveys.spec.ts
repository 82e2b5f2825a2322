import { sourceOf } from '@gpr/core';
import { analyzeGather, depthSlices, fitDiffraction } from './browser';

const grid = { traces: 41, samples: 400, sampleIntervalNs: 0.1, traceSpacingM: 0.1 };

function ricker(timeNs) {
  const phase = (Math.PI * 0.5 * timeNs) ** 2;
  return (1 - 2 * phase) * Math.exp(-phase);
}

function lineOf(valueAt, more = {}) {
  const { traces, samples, sampleIntervalNs } = grid;
  const data = new Float32Array(traces * samples).map((_, index) =>
    valueAt(Math.floor(index / samples), (index % samples) * sampleIntervalNs),
  );
  return sourceOf({ ...grid, ...more, data });
}

test('picks in a gather follow t² = t0² + s²/v²', () => {
  const picks = [10, 18, 30].map((trace) => ({ trace, sample: 10 * Math.hypot(24, trace) }));
  const fit = fitDiffraction({ ...grid, surveyMode: 'gather' }, picks);
  expect(fit).toMatchObject({
    velocity: expect.closeTo(0.1, 6),
    apexDistanceM: 0,
    depthM: expect.closeTo(1.2, 6),
  });
  expect(fit.curve.find(({ trace }) => trace === 7).sample).toBeCloseTo(250, 4);
});

test('a pick outside the profile is refused, with the range', () => {
  expect(() => fitDiffraction(grid, [{ trace: 240, sample: 20 }])).toThrow(
    /240:20 is outside .* traces 0 to 40 and samples 0 to 399/,
  );
});

test('a diffraction is found under ringing that is stronger', async () => {
  const line = lineOf(
    (trace, time) => ricker(time - Math.hypot(20, trace - 20)) + 3 * Math.sin(Math.PI * time),
    { traceSpacingM: 0.05 },
  );
  const { events } = await analyzeGather(line, { apex: 1, window: 2 });
  expect(events).toMatchObject([
    { timeNs: expect.closeTo(20, 0), velocity: expect.closeTo(0.1, 2) },
  ]);
});

describe('slices warn', () => {
  const warningsOf = async (more, options) => {
    const lines = ['a', 'b'].map((name) => ({ name, source: lineOf(() => 1, more) }));
    return (await depthSlices(lines, { lineSpacing: 1, velocity: 0.1, ...options })).warnings;
  };

  test("once, of a header's time zero that is not used", async () => {
    const late = { headerTimeZeroNs: 3 };
    expect(await warningsOf(late)).toEqual([expect.stringMatching(/^a: .*--first-arrival 30/)]);
    expect(await warningsOf(late, { firstArrival: 30 })).toEqual([]);
  });

  test('of depths that no record reaches', async () => {
    expect(await warningsOf({}, { to: 3, thickness: 1 })).toEqual([
      expect.stringContaining('end at 2.00 m'),
    ]);
    expect(await warningsOf({}, { to: 3, thickness: 1.5 })).toEqual([]);
  });
});
