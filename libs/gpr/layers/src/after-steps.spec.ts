import { sourceOf } from '@gpr/core';
import { applySteps, parseStep } from '@gpr/filters';
import { locatePoints, pickLayer } from './browser';

const [samples, traces, intervalNs, velocity] = [400, 60, 0.1, 0.1];
const [firstArrival, separationM, airVelocity] = [30, 0.5, 0.299792458];

/** The line runs north, faster in its second half, over a layer that dips that way. */
const gpsFixes = [
  { trace: 0, latitude: 60, longitude: 10, elevationM: 100 },
  { trace: 30, latitude: 60.0001, longitude: 10, elevationM: 100.2 },
  { trace: 59, latitude: 60.0003, longitude: 10, elevationM: 100.1 },
];
const latitudeAt = (trace) => 60 + (trace < 30 ? trace / 30 : 1 + (2 * (trace - 30)) / 29) * 1e-4;
const depthAt = (latitude) => 1.0007 + (latitude - 60) * 500;

function survey(timeOf) {
  const data = new Float32Array(samples * traces).map((_, index) => {
    const timeNs = ((index % samples) - firstArrival) * intervalNs;
    const phase =
      (Math.PI * 0.5 * (timeNs - timeOf(depthAt(latitudeAt(Math.floor(index / samples)))))) ** 2;
    return (1 - 2 * phase) * Math.exp(-phase);
  });
  return sourceOf({
    samples,
    traces,
    data,
    gpsFixes,
    sampleIntervalNs: intervalNs,
    antennaSeparationM: separationM,
  });
}

async function strongestSample(source, trace) {
  for await (const { data } of source.blocks({ firstTrace: trace, traces: 1 })) {
    return data.indexOf(Math.max(...data.filter(Number.isFinite)));
  }
}

async function expectTrueDepths(raw, recipe, options) {
  const source = await applySteps(raw, recipe.split(' ').map(parseStep));
  const { profile } = source;
  const through = [];
  for (const trace of [0, profile.traces >> 1, profile.traces - 1]) {
    through.push({ trace, sample: await strongestSample(source, trace) });
  }
  const layers = [
    { name: 'dip', ...(await pickLayer(source, { through, stiffness: 0, corridor: 3 })) },
  ];
  const located = locatePoints([{ name: 'line', profile, layers }], { velocity, ...options });
  const errors = [...located.points].map((point) =>
    Math.abs(point.depthM - depthAt(point.latitude)),
  );
  expect(errors).toHaveLength(profile.traces);
  // A fifth of a sample; one trace's slip would be more.
  expect(Math.max(...errors)).toBeLessThan(0.001);
}

test.each([
  'dc-shift',
  'subset:first-trace=17,last-trace=50,first-sample=100',
  'stack:count=3',
  'reverse',
  'even-spacing:spacing=0.4',
  'time-zero:at=3',
  'topography:velocity=0.1',
  'subset:first-trace=5,first-sample=50 reverse stack:count=2 subset:first-trace=3',
  'subset:first-sample=10 time-zero:at=3 subset:first-sample=70 topography:velocity=0.12 subset:first-trace=9,first-sample=15 reverse',
  'subset:first-sample=100 even-spacing topography:velocity=0.1 stack:count=2',
])('a layer keeps its depths and positions after %s', (recipe) =>
  expectTrueDepths(
    survey((depthM) => (2 * depthM) / velocity),
    recipe,
    { firstArrival },
  ),
);

test('moveout leaves true depths, and nothing for the direct wave to add', () => {
  const slanted = (depthM) =>
    Math.hypot(2 * depthM, separationM) / velocity - separationM / airVelocity;
  const options = { firstArrival, directWave: true, antennaSeparation: separationM };
  return expectTrueDepths(survey(slanted), 'time-zero:at=3 moveout:velocity=0.1', options);
});
