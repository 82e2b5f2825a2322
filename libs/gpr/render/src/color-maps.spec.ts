import { colorMapNames, colorTable } from './color-maps';
import { colorPixels } from './draw-raster';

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
