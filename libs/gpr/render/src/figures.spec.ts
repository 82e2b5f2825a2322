import { sourceOf } from '@gpr/core';
import { drawGridFigure } from './grid-figure';
import { drawFigure, plotArea, reduceSource, renderFigure } from './index';
import { pngSize, radargram, recordingCanvas } from './test/figures';

const page = { width: 800, height: 500 };

async function draw(profile, options = {}) {
  const canvas = recordingCanvas(page.width, page.height);
  const plot = plotArea(profile, { ...page, ...options });
  const image = await reduceSource(sourceOf(profile), plot);
  drawFigure(canvas.context, profile, image, { ...page, ...options });
  const x = (trace) => plot.left + ((trace + 0.5) / profile.traces) * plot.width;
  const y = (sample) => plot.top + ((sample + 0.5) / profile.samples) * plot.height;
  const below = (text) => canvas.texts.find((t) => t.text === text && t.y > y(profile.samples));
  const leftOf = (text) => canvas.texts.find((t) => t.text === text && t.x < plot.left - 5);
  const rightOf = (text) => canvas.texts.find((t) => t.text === text && t.x > x(profile.traces));
  return { ...canvas, x, y, below, leftOf, rightOf };
}

const blank = (rest) => radargram(100, 200, () => 0, rest);

describe('a radargram figure', () => {
  it("gives a subset its original's distances, times and depths", async () => {
    const subset = blank({ traceSpacingM: 0.5, startDistanceM: 95, sampleOffset: 50 });
    const figure = await draw(subset, { depth: { velocity: 0.2, firstArrival: 100 } });
    expect(figure.below('120').x).toBeCloseTo(figure.x(50), 1);
    expect(figure.leftOf('15').y).toBeCloseTo(figure.y(100), 1);
    expect(figure.rightOf('0.0').y).toBeCloseTo(figure.y(50), 1);
    expect(figure.rightOf('1.0').y).toBeCloseTo(figure.y(150), 1);
  });

  it('places ticks by uneven distances', async () => {
    const distances = [0, 20, 99].map((trace, k) => ({ trace, distanceM: 10 * k }));
    const figure = await draw(blank({ distances }));
    expect(figure.below('10').x).toBeCloseTo(figure.x(20), 1);
  });

  it('draws a profile with no coordinates against trace number', async () => {
    const figure = await draw(blank({ traceOffset: 1000, sampleIntervalNs: undefined }));
    expect(figure.words()).toEqual(expect.arrayContaining(['Trace', 'Sample', 'Amplitude']));
    expect(figure.below('1040').x).toBeCloseTo(figure.x(40), 1);
  });

  it('labels a gather by offset', async () => {
    const figure = await draw(blank({ traceSpacingM: 0.1, surveyMode: 'gather' }));
    expect(figure.words()).toContain('Antenna offset (m)');
  });

  it('has elevation from the top after topography, and nothing above the ground', async () => {
    const elevationAxis = { topM: 1210, stepM: 0.05, surface: [] };
    const hill = radargram(100, 200, (j, i) => (i < j ? NaN : 0), { elevationAxis });
    const figure = await draw(hill, { depth: { velocity: 0.1 }, theme: { noData: '#ff00ff' } });
    expect(figure.leftOf('1210').y).toBeCloseTo(figure.y(0), 1);
    expect(figure.words()).toContain('Elevation (m)');
    expect(figure.words()).not.toContain('Depth (m)');
    expect(figure.pixel(figure.x(90), figure.y(20))).toEqual([255, 0, 255]);
  });

  it('puts amplitudes, layers and marks where they belong', async () => {
    const marks = [{ trace: 30, label: 'Stake' }];
    const profile = radargram(100, 200, (j, i) => (j > 50 && i < 50 ? 1 : -1), { marks });
    const points = Array.from({ length: 40 }, (_, trace) => ({ trace, sample: 120 }));
    const layers = [{ name: 'Firn', color: '#00ff00', points }];
    const { pixel, x, y, words } = await draw(profile, { layers, range: [-1, 1], scale: 2 });
    expect(pixel(x(70), y(20))).toEqual([255, 255, 255]);
    expect(pixel(x(30), y(20))).toEqual([0, 0, 0]);
    expect(pixel(x(20), y(120))).toEqual([0, 255, 0]);
    expect(pixel(x(30), y(-0.5) - 12)).toEqual([0xd5, 0x5e, 0]);
    expect(words()).toEqual(expect.arrayContaining(['Firn', 'Stake']));
  });

  it('lists every step of a long caption whole, between the title and the plot', async () => {
    const steps = Array.from({ length: 14 }, (_, k) => `band-pass:low=${k}00,high=1700`);
    const { texts, y } = await draw(blank(), { title: 'Line 7', caption: steps.join('   ') });
    const [title, ...lines] = texts.slice(texts.findIndex(({ text }) => text === 'Line 7'));
    expect(lines.flatMap(({ text }) => text.split('   '))).toEqual(steps);
    const heights = [title.y, ...lines.map((line) => line.y), y(0)];
    heights.slice(1).forEach((next, k) => expect(next - heights[k]).toBeGreaterThan(11));
    expect(title.y).toBeGreaterThan(11);
  });

  it('gives a caption at most a third of the page, and shows that there is more', async () => {
    const { words, y } = await draw(blank(), { caption: 'dewow   '.repeat(5000) });
    expect(y(0)).toBeLessThan(page.height / 3 + 25);
    expect(words().at(-1)).toMatch(/…$/);
  });

  it('cuts a long title short', async () => {
    expect((await draw(blank(), { title: 'x'.repeat(5000) })).words().at(-1)).toMatch(/^x+…$/);
  });
});

describe('a grid figure', () => {
  const grid = {
    ...{ columns: 2, rows: 2, values: Float32Array.of(0, 1, NaN, 0), valueLabel: 'Depth (m)' },
    x: { label: 'Easting (m)', left: 500, right: 520 },
    y: { label: 'Northing (m)', top: 8020, bottom: 8000 },
  };

  it('keeps a map square, with cells and points under their coordinates', () => {
    const { context, texts, pixel } = recordingCanvas(page.width, page.height);
    const overlays = [{ shape: 'points', color: '#ff0000', points: [{ x: 515, y: 8005 }] }];
    drawGridFigure(context, grid, { ...page, equalScale: true, overlays });
    const tick = (value) => texts.find(({ text }) => text === String(value));
    const at = (x, y) => pixel(tick(x).x, tick(y).y);
    expect(tick(515).x - tick(505).x).toBeCloseTo(tick(8005).y - tick(8015).y, 1);
    expect(at(505, 8015)).toEqual([0x44, 0x01, 0x54]);
    expect(at(515, 8015)).toEqual([0xfd, 0xe7, 0x25]);
    expect(at(505, 8005)).toEqual([255, 255, 255]);
    expect(at(515, 8005)).toEqual([255, 0, 0]);
  });

  it('shows a line of cells far narrower than a pixel', () => {
    const { context, pixel } = recordingCanvas(page.width, page.height);
    const values = new Float32Array(20_000).fill(NaN);
    values[7777] = 0;
    drawGridFigure(
      context,
      { ...grid, columns: 20_000, rows: 1, values },
      { ...page, range: [0, 1] },
    );
    const row = Array.from({ length: 500 }, (_, x) => pixel(120 + x, 200));
    expect(row).toContainEqual([0x44, 0x01, 0x54]);
  });
});

describe('a PNG figure', () => {
  const single = sourceOf(radargram(1, 1, () => 3));

  it('can be made of one sample, at the size asked for', async () => {
    expect(await pngSize(await renderFigure(single, { width: 360 }))).toEqual([360, 200]);
  });

  it.each([{ width: 10 }, { height: 1e6 }, { width: 500.5 }, { width: 9000, height: 9000 }])(
    'refuses a size of %j',
    (size) => expect(renderFigure(single, size)).rejects.toMatchObject({ code: 'bad-parameter' }),
  );
});
