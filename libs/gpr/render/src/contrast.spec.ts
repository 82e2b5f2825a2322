import { colorMapNames, colorTable } from './color-maps';
import { amplitudeRange } from './contrast';
import { colorPixels } from './draw-raster';

const ramp = (from, to) =>
  Float32Array.from({ length: 2001 }, (_, k) => from + ((to - from) * k) / 2000);

describe('amplitudeRange', () => {
  it('is not moved by a spike or by missing values', () => {
    const values = ramp(-100, 100);
    values.set([1e30, NaN, -Infinity]);
    const [low, high] = amplitudeRange(values);
    expect(low).toBe(-high);
    expect(high).toBeCloseTo(98.5, 0);
  });

  it('centres on an offset, and halves for twice the contrast', () => {
    const [low, high] = amplitudeRange(ramp(900, 1100), { contrast: 2 });
    expect(low).toBeCloseTo(950.75, 0);
    expect(high).toBeCloseTo(1049.25, 0);
  });

  it('starts an envelope at zero', () => {
    expect(amplitudeRange(ramp(0, 1).map((value) => value ** 4))[0]).toBe(0);
  });

  it('spans a rare feature on a flat background', () => {
    const values = new Float32Array(1000);
    values[5] = -7;
    expect(amplitudeRange(values)).toEqual([-7, 7]);
  });

  it.each([[[0]], [[5, 5]], [[-5]], [[NaN]]])('has some width for %j', (values) => {
    const [low, high] = amplitudeRange(values);
    expect(high).toBeGreaterThan(low);
  });

  it.each([{ contrast: 0 }, { contrast: NaN }, { range: [2, 1] }])('refuses %j', (options) => {
    expect(() => amplitudeRange([1], options)).toThrow('must be');
  });
});

test('colorPixels saturates outside the range, and leaves no data transparent', () => {
  const raster = { columns: 3, rows: 1, values: Float32Array.of(-9, 9, NaN) };
  const pixels = colorPixels(raster, { colorMap: 'gray', range: [0, 1] });
  expect([...pixels]).toEqual([0, 0, 0, 255, 255, 255, 255, 255, 0, 0, 0, 0]);
});

describe('colorTable', () => {
  it('makes gray the identity', () => {
    const identity = Array.from({ length: 768 }, (_, k) => Math.floor(k / 3));
    expect([...colorTable('gray')]).toEqual(identity);
  });

  it('lists the maps when one is unknown', () => {
    expect(() => colorTable('constructor')).toThrow(colorMapNames.join(', '));
  });
});
