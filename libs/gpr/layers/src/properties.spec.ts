import { GprError, sourceOf } from '@gpr/core';
import fc from 'fast-check';
import { TextBuffer } from './files/text-buffer';
import {
  formatLayersCsv,
  formatLayersXml,
  gridPoints,
  locatePoints,
  parseLayers,
  pickLayer,
  polylinePoints,
  xyzText,
} from './browser';

const seeded = { seed: 4, numRuns: 200 };
const pixel = fc.record({ trace: fc.nat(40), sample: fc.nat(40) }, { noNullPrototype: true });
const name = fc
  .string({ unit: fc.constantFrom(...'ab 1é=+-@\'",;|#<&雪'), minLength: 1, maxLength: 8 })
  .filter((text) => text === text.trim());

test('numbers are written as toFixed writes them', () => {
  const ties = fc.integer().map((units) => (units + 0.5) / 1e6);
  const values = fc.oneof(fc.double({ min: -1e5, max: 1e5, noNaN: true }), ties);
  fc.assert(
    fc.property(values, fc.integer({ min: 1, max: 7 }), (value, decimals) => {
      const plain = value.toFixed(decimals);
      const expected = Number(plain) === 0 ? plain.replace('-', '') : plain;
      expect(new TextBuffer().fixed(value, decimals).take()).toBe(expected);
      expect(Number(new TextBuffer().trimmed(value, decimals).take())).toBe(Number(expected));
    }),
    { ...seeded, numRuns: 2000 },
  );
});

test.each([
  ['CSV', formatLayersCsv],
  ['XML', formatLayersXml],
])('layers with any names come back from %s', async (_, format) => {
  const points = fc.uniqueArray(pixel, { minLength: 1, selector: (p) => `${p.trace} ${p.sample}` });
  const layers = fc.uniqueArray(fc.record({ name, points }), {
    minLength: 1,
    selector: (layer) => layer.name,
  });
  await fc.assert(
    fc.asyncProperty(layers, async (written) => {
      expect((await parseLayers(format(written))).layers).toMatchObject(written);
    }),
    seeded,
  );
});

test('a damaged layer file is read or refused, and never crashes', async () => {
  const layers = [{ name: 'a', points: [{ trace: 12, sample: 34 }] }];
  const ascii = '; File Dimension: 90 x 30\n; ROI name: a\n; ROI npts: 1\n; ID X Y\n1 13 35\n';
  const classic = `JoeB${[1, 0, 9, 9, ...Array(9).fill(0), 1, 1, 1, 4, 0, 0, 3, 5].map((word) => `\0\0\0${String.fromCharCode(word)}`).join('')}`;
  const sound = fc.constantFrom(formatLayersCsv(layers), formatLayersXml(layers), ascii, classic);
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(sound, damage, async (text, changes) => {
      const bytes = Buffer.from(text, 'latin1');
      for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
      const error = await parseLayers(bytes).then(
        () => undefined,
        (thrown) => thrown,
      );
      expect(error === undefined || (changes.length > 0 && error instanceof GprError)).toBe(true);
    }),
    { ...seeded, numRuns: 1000 },
  );
});

test('points that fill several pieces of text are each written once', () => {
  const gpsFixes = [0, 1].map((trace) => ({ trace, latitude: 60, longitude: -10 }));
  const profile = { traces: 1, samples: 20_000, sampleIntervalNs: 10, gpsFixes };
  const points = Array.from({ length: 19_999 }, (_, index) => ({ trace: 0, sample: index + 1 }));
  const picked = [{ name: 'a', profile, layers: [{ name: 'b', points }] }];
  const pieces = [...xyzText(locatePoints(picked, { velocity: 0.2 }), 'xyz')];
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces.join('')).toBe(
    points.map(({ sample }) => `60.0000000 -10.0000000 -${sample}.000000\n`).join(''),
  );
});

test('a line covers the pixels that fine steps along it fall in', () => {
  fc.assert(
    fc.property(pixel, pixel, (from, to) => {
      const expected = new Set();
      for (let step = 0.5; step < 4096; step++) {
        const along = (key) => Math.round(from[key] + ((to[key] - from[key]) * step) / 4096);
        expected.add(`${along('trace')} ${along('sample')}`);
      }
      const covered = polylinePoints([from, to]).map(({ trace, sample }) => `${trace} ${sample}`);
      expect(covered).toEqual([...expected]);
    }),
    { ...seeded, numRuns: 60 },
  );
});

test('guided picking finds the best of all paths', async () => {
  const [samples, traces] = [6, 5];
  const amplitudes = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 30, maxLength: 30 });
  const stiffnesses = fc.constantFrom(0, 0.05, 0.4);
  await fc.assert(
    fc.asyncProperty(
      amplitudes,
      fc.nat(5),
      fc.nat(5),
      stiffnesses,
      async (values, first, last, stiffness) => {
        const scoreOf = (path) =>
          path.slice(1).reduce((total, sample, before) => {
            const trace = values.slice((before + 1) * samples, (before + 2) * samples);
            const score =
              before < traces - 2 ? trace[sample] / Math.max(...trace.map(Math.abs)) : 0;
            return (
              total + (score || 0) - stiffness * (sample - path[before] - (last - first) / 4) ** 2
            );
          }, 0);
        const all = Array.from({ length: samples ** 3 }, (_, n) => [
          first,
          n % 6,
          Math.floor(n / 6) % 6,
          Math.floor(n / 36),
          last,
        ]);
        const source = sourceOf({
          samples,
          traces,
          sampleIntervalNs: 1,
          data: Float32Array.from(values),
        });
        const through = [
          { trace: 0, sample: first },
          { trace: 4, sample: last },
        ];
        const { points } = await pickLayer(source, { through, stiffness, corridor: 9 });
        expect(scoreOf(points.map(({ sample }) => Math.round(sample)))).toBeCloseTo(
          Math.max(...all.map(scoreOf)),
          9,
        );
      },
    ),
    { ...seeded, numRuns: 60 },
  );
});

test('a grid stays between its least and greatest point, in any order', async () => {
  const points = fc.array(
    pixel.map(({ trace, sample }) => ({
      latitude: 60 + trace * 1e-5,
      longitude: 10 + sample * 1e-5,
      value: (trace * sample) % 7,
    })),
    { minLength: 1, maxLength: 30 },
  );
  await fc.assert(
    fc.asyncProperty(points, async (given) => {
      const { grid } = await gridPoints(given, { cell: 2 });
      const filled = [...grid.values.filter((value) => !Number.isNaN(value))];
      const values = given.map(({ value }) => value);
      expect(filled.length).toBeGreaterThan(0);
      expect(Math.min(...filled)).toBeGreaterThanOrEqual(Math.min(...values) - 1e-6);
      expect(Math.max(...filled)).toBeLessThanOrEqual(Math.max(...values) + 1e-6);
      expect((await gridPoints(given.toReversed(), { cell: 2 })).grid).toEqual(grid);
    }),
    { ...seeded, numRuns: 40 },
  );
});
