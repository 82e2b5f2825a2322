import { collect, sourceOf } from '@gpr/core';
import fc from 'fast-check';
import * as filters from './index';
import { noise, sameBits, strictSource } from './test/profiles';

const { applySteps, formatStep, parseStep, steps } = filters;
const line = { traceSpacingM: 0.02, antennaSeparationM: 0.1 };
const calls = [
  'subtract-mean-trace',
  'subtract-mean-trace:window-length=30%',
  'time-varying-gain:linear-gain=135,exponential-gain=20',
  'dc-removal',
  'dc-shift:start-sample=10%',
  'subset:first-trace=1,first-sample=1',
  'dewow:window=1',
  'time-zero:per-trace=true',
  'power-gain:power=1.5',
  'agc:window=2',
  'band-pass:low=300,high=2000',
  'envelope',
  'stack:count=2',
  'reverse',
  'even-spacing:spacing=0.03',
  'moveout:velocity=0.1',
  'stolt:velocity=0.1',
  'kirchhoff:velocity=0.1',
].map(parseStep);
const topography = parseStep('topography:velocity=0.1,elevations=[[0,10],[1,10.1]]');

function inMemory(radargram, { step, parameters }) {
  return filters[step.replace(/_(.)/g, (_, letter) => letter.toUpperCase())](radargram, parameters);
}

async function readRange(source, range) {
  const parts = [];
  for await (const { data } of source.blocks(range)) parts.push(...data);
  return Float32Array.from(parts);
}

test('these tests use every step', () => {
  expect(new Set([...calls, topography].map(({ step }) => step)).size).toBe(steps.length);
});

test('any chain streams to the same bits as in memory, whole and in any range', async () => {
  const chains = fc.array(fc.constantFrom(...calls), { maxLength: 4 });
  const size = fc.tuple(
    fc.integer({ min: 40, max: 90 }),
    fc.integer({ min: 30, max: 75 }),
    fc.nat(),
  );
  const property = fc.asyncProperty(
    chains,
    fc.boolean(),
    size,
    fc.nat(),
    async (chain, onSlope, size, place) => {
      const recipe = onSlope ? [...chain, topography] : chain;
      const raw = noise(...size, line);
      const untouched = raw.data.slice();
      const { data, ...profile } = recipe.reduce(inMemory, raw);
      const source = strictSource(raw);
      const streamed = await applySteps(source, recipe);

      expect(streamed.profile).toEqual(profile);
      const firstTrace = place % profile.traces;
      const range = await readRange(streamed, { firstTrace, traces: 1 });
      expect(
        sameBits(range, data.subarray(firstTrace * profile.samples).subarray(0, profile.samples)),
      ).toBe(true);
      expect(sameBits((await collect(streamed)).data, data)).toBe(true);
      expect(sameBits(raw.data, untouched)).toBe(true);
      expect(source.openReads).toBe(0);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 120 });
});

const long = noise(700, 1021, 3, { ...line, traceSpacingM: 0.2 });

test.each([...calls, topography].map(formatStep))('%s streams across blocks', async (text) => {
  const streamed = await collect(await applySteps(strictSource(long, 100), [parseStep(text)]));
  expect(sameBits(streamed.data, inMemory(long, parseStep(text)).data)).toBe(true);
});

test.each([
  [1, 1],
  [3, 5],
  [5, 3],
])('on %i × %i, every step works or says why not', (traces, samples) => {
  const refused = [...calls, topography].flatMap((call) => {
    try {
      const { data } = inMemory(noise(traces, samples, 1, line), call);
      expect(call === topography || data.every(Number.isFinite)).toBe(true);
      return [];
    } catch (error) {
      expect(error.name).toBe('GprError');
      return [call.step];
    }
  });
  expect(refused).toEqual(traces === 1 ? ['subset', 'time_zero', 'even_spacing'] : []);
});

test('filters that share their lanes give the same bits as one after another', async () => {
  const chain = ['dewow:window=3', 'band-pass:low=300,high=900', 'agc:window=1', 'dewow:window=9'];
  const raw = noise(11, 75);
  const streamed = await collect(await applySteps(sourceOf(raw), chain.map(parseStep)));
  expect(sameBits(streamed.data, chain.map(parseStep).reduce(inMemory, raw).data)).toBe(true);
});

test('a window too long to keep in memory gives the same result', () => {
  const raw = noise(1100, 8192);
  const narrow = (profile) => filters.subset(profile, { lastSample: 6 });
  const filter = (profile) => filters.subtractMeanTrace(profile, { windowLength: 1030 });
  expect(narrow(filter(raw)).data).toEqual(filter(narrow(raw)).data);
});

test('a block stays valid while the next one is made, and reads may overlap', async () => {
  const raw = noise(900, 1024);
  const expected = filters.dcShift(raw).data;
  const streamed = await applySteps(sourceOf(raw), [{ step: 'dc_shift' }]);
  const check = async () => {
    let held;
    for await (const block of streamed.blocks()) {
      for (const { firstTrace, data } of held ? [held, block] : [block]) {
        expect(
          sameBits(data, expected.subarray(firstTrace * 1024, firstTrace * 1024 + data.length)),
        ).toBe(true);
      }
      held = block;
    }
    return held.firstTrace + held.traces;
  };
  expect(await Promise.all([check(), check()])).toEqual([900, 900]);
});

test('a short range reads only what it needs, and a first pass happens once', async () => {
  const source = strictSource(noise(5000, 16));
  const running = await applySteps(source, [parseStep('subtract-mean-trace:window-length=10')]);
  await readRange(running, { firstTrace: 2000, traces: 1 });
  expect(source.tracesRead).toBeLessThan(30);

  const total = await applySteps(source, [{ step: 'subtract_mean_trace' }]);
  for (const step of ['dc_shift', 'envelope'])
    await readRange(await applySteps(total, [{ step }]), { traces: 1 });
  expect(source.tracesRead).toBeLessThan(5100);
});

test('a fault in the last step is found before the first one reads', async () => {
  const source = strictSource(noise(50, 50));
  const recipe = ['time-zero', 'band-pass:low=100,high=6000'].map(parseStep);
  await expect(applySteps(source, recipe)).rejects.toThrow('Nyquist frequency is 5000 MHz');
  expect(source.tracesRead).toBe(0);
});

test('cancelling stops a step in mid-block, and the source can be read again', async () => {
  const raw = noise(300, 64, 1, line);
  const source = strictSource(raw);
  const controller = new AbortController();
  const migrated = await applySteps(source, [
    { step: 'subtract_mean_trace' },
    parseStep('stolt:velocity=0.1'),
  ]);
  const reading = collect(migrated, { signal: controller.signal });
  while (source.tracesRead < 100) await Promise.resolve();
  controller.abort(new Error('Enough'));
  await expect(reading).rejects.toThrow('Enough');
  expect(source.openReads).toBe(0);
  const expected = filters.stolt(filters.subtractMeanTrace(raw), { velocity: 0.1 });
  expect(sameBits((await collect(migrated)).data, expected.data)).toBe(true);
});

test('a step as text reads back the same', () => {
  const withFile = {
    step: 'topography',
    parameters: { velocity: 0.1, elevations: 'line 7, [east].txt' },
  };
  for (const call of [...calls, topography, withFile])
    expect(parseStep(formatStep(call))).toEqual(call);
});

test.each(['time-zero', 'subtract-mean-trace'])('the first pass of %s reports', async (text) => {
  const done = [];
  const onProgress = (progress) => done.push(progress.done / progress.total);
  await collect(await applySteps(sourceOf(noise(128, 1024)), [parseStep(text)], { onProgress }));
  expect(done).toEqual([0.5, 1]);
});

test('a step past the limit of memory is named, before any trace is read', async () => {
  const profile = { samples: 2 ** 17, traces: 2 ** 17, sampleIntervalNs: 1, traceSpacingM: 0.05 };
  const source = strictSource(profile);
  const migrated = await applySteps(source, ['stolt:velocity=0.1', 'dc-shift'].map(parseStep));
  await expect(readRange(migrated)).rejects.toMatchObject({
    code: 'over-limit',
    message: expect.stringMatching(/^stolt: .*2 GB.*subset/),
  });
  expect(source.tracesRead).toBe(0);
});

test('kirchhoff offers its blocks to threads only where they are slow', async () => {
  const source = strictSource({ samples: 1024, traces: 50_000, sampleIntervalNs: 0.1, ...line });
  const batchOf = async (text) => (await applySteps(source, [parseStep(text)])).batchTraces;
  expect(await batchOf('kirchhoff:velocity=0.3')).toBeGreaterThan(1000);
  expect(await batchOf('kirchhoff:velocity=0.3,aperture=1')).toBeUndefined();
});

describe('warnings about the order and choice of steps', () => {
  const warningsOf = async (radargram, ...texts) =>
    (await applySteps(sourceOf(radargram), texts.map(parseStep))).warnings;

  test('elevations that may run the other way', async () => {
    const profile = noise(3, 4, 1, { traceSpacingM: 1 });
    const hang = 'topography:velocity=0.1,elevations=[[0,10],[2,10.05]]';
    expect(await warningsOf(profile, 'reverse', hang)).toEqual([
      expect.stringContaining('put topography before reverse'),
    ]);
    expect(await warningsOf(profile, hang, 'reverse')).toEqual([]);
    expect(await warningsOf(profile, 'reverse', 'reverse', hang)).toEqual([]);
  });

  test('positions that are much coarser than the wheel', async () => {
    const mapFixes = Array.from({ length: 12 }, (_, trace) => ({ trace, x: trace >> 2, y: 0 }));
    const timed = noise(12, 4, 1, { mapFixes });
    const wheeled = { ...timed, traceSpacingM: 0.25 };
    expect(await warningsOf(wheeled, 'even-spacing')).toEqual([
      expect.stringContaining('0.25 m apart'),
    ]);
    expect(await warningsOf(wheeled, 'even-spacing:min-step=0.1')).toEqual([]);
    expect(await warningsOf(timed, 'even-spacing')).toEqual([]);
  });
});

test('a point earlier than any echo has no place after moveout', async () => {
  const step = parseStep('moveout:velocity=0.1,antenna-separation=1');
  const { movePoint } = await applySteps(sourceOf(noise(1, 300)), [step]);
  expect(movePoint({ trace: 0, sample: 260 }).sample).toBeCloseTo(240, 9);
  expect(movePoint({ trace: 0, sample: 99 })).toBeUndefined();
});
