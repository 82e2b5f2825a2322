import { collect, sourceOf } from '@gpr/core';
import { applySteps } from '@gpr/filters';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { gridFor } from '../plot/grid';
import { wholeView } from '../plot/viewport';
import { openFile } from './open-entry';
import { PictureMaker } from './picture-maker';
import { Pipeline } from './pipeline';
import { remember } from './remember';
import { ServedFile } from './served-file';

/** Each trace is filled with its own number. Nothing is stored, and every trace read is counted. */
function numberedSource(traces, samples) {
  const source = {
    profile: { traces, samples, sampleIntervalNs: 0.1 },
    warnings: [],
    tracesRead: 0,
    close: async () => {},
    async *blocks({ firstTrace = 0, traces: count = traces - firstTrace } = {}) {
      for (let trace = firstTrace; trace < firstTrace + count; trace++) {
        source.tracesRead++;
        yield { firstTrace: trace, traces: 1, data: new Float32Array(samples).fill(trace) };
      }
    },
  };
  return source;
}

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

test('a remembered source gives any ranges in any order, however little it may keep', async () => {
  const data = new Float32Array(100 * 3).map((_, at) => at);
  const range = fc.tuple(fc.nat(100), fc.nat(100)).map((ends) => ends.sort((a, b) => a - b));
  const sizes = fc.record({
    chunkValues: fc.integer({ min: 1, max: 60 }),
    mostValues: fc.integer({ min: 1, max: 400 }),
  });
  await fc.assert(
    fc.asyncProperty(sizes, fc.array(range), async (options, ranges) => {
      const source = remember(sourceOf({ data, traces: 100, samples: 3 }), options);
      for (const [from, to] of ranges) {
        const blocks = await all(source.blocks({ firstTrace: from, traces: to - from }));
        expect(blocks.flatMap((block) => [...block.data])).toEqual([
          ...data.subarray(3 * from, 3 * to),
        ]);
        expect(blocks.map((block) => block.data[0] / 3)).toEqual(
          blocks.map((block) => block.firstTrace),
        );
      }
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('tuning a step reads nothing again, and gives what the steps give together', async () => {
  const file = numberedSource(300, 16);
  const pipeline = new Pipeline(file);
  const recipe = (power) => [
    { step: 'subtract_mean_trace' },
    { step: 'power_gain', parameters: { power } },
  ];
  await collect((await pipeline.apply(recipe(1))).stage.source);
  const tuned = await collect((await pipeline.apply(recipe(2))).stage.source);
  expect(file.tracesRead).toBe(300);
  expect(tuned.data).toEqual((await collect(await applySteps(file, recipe(2)))).data);
});

test('a refused step is named, and those before it still apply', async () => {
  const calls = [
    { step: 'stack', parameters: { count: 2 } },
    { step: 'band_pass' },
    { step: 'reverse' },
  ];
  const { stage, fault } = await new Pipeline(numberedSource(10, 16)).apply(calls);
  expect(fault).toEqual({ index: 1, message: expect.stringMatching(/low/) });
  expect(stage.source.profile.history.map(({ step }) => step)).toEqual(['stack']);
});

describe('pictures of a very long profile', () => {
  const size = { width: 256, height: 16 };

  async function picturesOf(view) {
    const file = numberedSource(2 ** 20, 1024);
    const grid = gridFor({ ...wholeView(file.profile), ...view }, size, file.profile);
    const pictures = await all(new PictureMaker(new Pipeline(file).opened).pictures(grid, {}));
    const { image } = pictures.at(-1);
    return { file, pictures, topRow: [...image.values.subarray(0, image.columns)] };
  }

  test('come from one trace a column when it is all on show', async () => {
    const { file, pictures, topRow } = await picturesOf({});
    expect([pictures[0].draft, pictures.at(-1).draft]).toEqual([true, false]);
    expect(topRow).toEqual(Array.from({ length: 256 }, (_, column) => column * 4096));
    expect(file.tracesRead).toBeLessThan(file.profile.traces / 100);
  });

  test('come from every trace on show, and no others, when zoomed in', async () => {
    const { file, topRow } = await picturesOf({ left: 4095.5, right: 4607.5 });
    expect(topRow).toEqual(Array.from({ length: 256 }, (_, column) => 4096.5 + 2 * column));
    expect(file.tracesRead).toBe(512);
  });
});

describe('a raster with a row for each sample', () => {
  const [traces, samples] = [300, 200];
  const rows = new Float32Array(traces * samples).map((_, at) => at);
  const header = `ENVI\nsamples = ${traces}\nlines = ${samples}\nbands = 1\ndata type = 4\ninterleave = bsq\nbyte order = 0\n`;

  async function dropped() {
    const files = [new File([rows], 'line.bin'), new File([header], 'line.hdr')];
    const file = await openFile({ key: 'line', name: 'line.bin', path: 'line.bin', files }, {});
    const { probes } = new PictureMaker(new Pipeline(file).opened);
    return { probes, reads: jest.spyOn(files[0], 'slice') };
  }
  const column = (trace) =>
    Float32Array.from({ length: samples }, (_, row) => row * traces + trace);

  test('is read once, and not a row at a time for each trace', async () => {
    const { probes, reads } = await dropped();
    for (const trace of [299, 0, 150]) expect(await probes.trace(trace)).toEqual(column(trace));
    expect(reads).toHaveBeenCalledTimes(1);
  });

  test('is tried again after a read that failed', async () => {
    const { probes, reads } = await dropped();
    reads.mockReturnValueOnce({ arrayBuffer: () => Promise.reject(new Error('unplugged')) });
    await expect(probes.trace(7)).rejects.toThrow('unplugged');
    expect(await probes.trace(7)).toEqual(column(7));
  });
});

describe('a served file', () => {
  const bytes = new Uint8Array(20 << 20);
  const numbered = new Uint32Array(bytes.buffer);
  for (let at = 0; at < numbered.length; at++) numbered[at] = at;
  let requests;
  beforeEach(() => {
    requests = jest.spyOn(globalThis, 'fetch').mockImplementation(async (url) => {
      const spans = url
        .split('/')
        .at(-1)
        .split(',')
        .map((span) => span.split('_').map(Number));
      return new Response(
        Buffer.concat(spans.map(([at, length]) => bytes.subarray(at, at + length))),
      );
    });
  });
  afterEach(() => requests.mockRestore());

  test('asks for scattered reads together', async () => {
    const file = new ServedFile('files/a/b', bytes.length);
    const words = [7, 4_000_000, 90_000].map(async (word) => {
      const into = new Uint32Array(1);
      await file.read(new Uint8Array(into.buffer), 4 * word);
      return into[0];
    });
    expect(await Promise.all(words)).toEqual([7, 4_000_000, 90_000]);
    expect(requests).toHaveBeenCalledTimes(1);
  });

  test('is read from end to end in a few requests', async () => {
    const file = new ServedFile('files/a/b', bytes.length);
    const copy = new Uint8Array(bytes.length);
    for (let at = 0; at < copy.length; at += 300_000)
      await file.read(copy.subarray(at, at + 300_000), at);
    expect(Buffer.compare(copy, bytes)).toBe(0);
    expect(requests).toHaveBeenCalledTimes(4);
  });
});
