import { collect, distanceAt, positionAt, sourceOf } from '@gpr/core';
import { distanceScale } from '@gpr/depth';
import fc from 'fast-check';
import { evenSpacing, joinProfiles, reverse, stack, subset } from '../index';
import { mean, range } from '../test/plain';
import { noise, synthetic } from '../test/profiles';

/** A line that crosses 180°, with fixes at some of its traces and at both ends. */
const anyLine = fc
  .tuple(fc.integer({ min: 4, max: 60 }), fc.array(fc.nat(), { maxLength: 12 }), fc.nat())
  .map(([traces, places, seed]) => {
    const fixed = [...new Set([0, traces - 1, ...places.map((place) => place % traces)])].sort(
      (a, b) => a - b,
    );
    const gpsFixes = fixed.map((trace) => {
      const east = 179.9999 + trace * 1e-5;
      const longitude = east > 180 ? east - 360 : east;
      return { trace, latitude: -70 + Math.sin(trace) * 1e-5, longitude, elevationM: trace ** 2 };
    });
    const marks = [{ trace: seed % traces, label: 'stake' }];
    return noise(traces, 3, seed, { traceSpacingM: 0.25, startDistanceM: 10, gpsFixes, marks });
  });
const settings = { seed: 11, numRuns: 60 };

function placeOf(profile, trace) {
  const { latitude, longitude, elevationM } = positionAt(profile, trace);
  return [distanceAt(profile, trace), latitude, (longitude + 360) % 360, elevationM];
}
const closeTo = (values) => values.map((value) => expect.closeTo(value, 9));
const joined = (...parts) => collect(joinProfiles(parts.map(sourceOf)));

test('transects keep their places, and joined again they are the whole', async () => {
  const property = fc.asyncProperty(anyLine, fc.nat(), async (line, place) => {
    const cut = 1 + (place % (line.traces - 1));
    const [west, east] = [subset(line, { lastTrace: cut - 1 }), subset(line, { firstTrace: cut })];
    for (const j of range(east.traces))
      expect(placeOf(east, j)).toEqual(closeTo(placeOf(line, cut + j)));
    const whole = await joined(west, east);
    expect(whole).toMatchObject(line);
    expect(whole.regridded).toBeUndefined();
  });
  await fc.assert(property, settings);
});

test('different lines keep their positions when joined, and distance runs on', async () => {
  const property = fc.asyncProperty(anyLine, anyLine, async (first, other) => {
    const second = { ...other, traceSpacingM: 0.5 };
    const whole = await joined(first, second);
    for (const j of range(first.traces))
      expect(placeOf(whole, j)).toEqual(closeTo(placeOf(first, j)));
    for (const j of range(second.traces)) {
      const expected = placeOf(second, j).with(0, 10 + first.traces * 0.25 + j * 0.5);
      expect(placeOf(whole, first.traces + j)).toEqual(closeTo(expected));
    }
    expect(whole.marks.map(({ trace }) => trace)).toEqual([
      first.marks[0].trace,
      first.traces + second.marks[0].trace,
    ]);
    expect(whole).toMatchObject({ regridded: true });
    expect(whole.traceSpacingM).toBeUndefined();
  });
  await fc.assert(property, settings);
});

test.each([
  [{ samples: 4, data: new Float32Array(8) }, 'it has 4 samples, not 3'],
  [{ sampleIntervalNs: 0.2 }, 'its samples are 0.2 ns apart, not 0.1'],
  [{ sampleOffset: 5 }, 'start at another time'],
])('profiles that differ in %j are not joined', (change, cause) => {
  expect(() => joined(noise(2, 3), { ...noise(2, 3), ...change })).toThrow(cause);
});

test("a stacked trace lies at its group's mean, and takes its marks", () => {
  const property = fc.property(anyLine, fc.integer({ min: 1, max: 70 }), (line, count) => {
    const stacked = stack(line, { count });
    for (const m of range(stacked.traces)) {
      const places = range(line.traces)
        .slice(m * count, (m + 1) * count)
        .map((j) => placeOf(line, j));
      expect(placeOf(stacked, m)).toEqual(
        closeTo(range(4).map((k) => mean(places.map((place) => place[k])))),
      );
    }
    expect(stacked.marks).toEqual([
      { trace: Math.floor(line.marks[0].trace / count), label: 'stake' },
    ]);
  });
  fc.assert(property, settings);
});

test('a transect of a reversed GPS line keeps its distances', () => {
  const property = fc.property(anyLine, ({ traceSpacingM, ...line }) => {
    const back = reverse(line);
    const { distanceAt } = distanceScale(subset(back, { firstTrace: 2 }));
    expect(distanceAt(0)).toBeCloseTo(distanceScale(back).distanceAt(2), 9);
  });
  fc.assert(property, settings);
});

test('reversed, positions stay with their traces; reversed twice, nothing has changed', () => {
  const property = fc.property(anyLine, (line) => {
    const back = reverse(line);
    for (const j of range(line.traces)) {
      expect(placeOf(back, j)).toEqual(
        closeTo(placeOf(line, line.traces - 1 - j).with(0, distanceAt(line, j))),
      );
    }
    expect(reverse(back)).toMatchObject({ ...line, traceOffset: 0, traceStride: 1 });
  });
  fc.assert(property, settings);
});

test('evenly spaced, each trace is where the trace that it was made from was', () => {
  const property = fc.property(anyLine, (line) => {
    const numbered = { ...line, ...synthetic(line.traces, 1, (j) => j) };
    const even = evenSpacing(numbered, { spacing: 0.3 });
    for (const m of range(even.traces)) {
      const [, latitude, longitude] = placeOf(line, even.data[m]);
      expect(placeOf(even, m).slice(0, 3)).toEqual(closeTo([10 + m * 0.3, latitude, longitude]));
    }
  });
  fc.assert(property, settings);
});
