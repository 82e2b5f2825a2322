import { COLOR_LEVELS, colorTable, type ColorMapName } from './color-maps';
import type { ValueRange } from './contrast';
import type { Raster, Rectangle } from './raster';
import type { Pen } from './style';

export interface RasterStyle {
  colorMap: ColorMapName;
  range: ValueRange;
  /** Blends between cells, where otherwise each is a block. */
  smooth: boolean;
  /** The part to show, in columns and rows. It may reach outside. Default: all. */
  crop?: Rectangle;
}

/** Where a pixel falls between two cells. `nearest` is -1 outside the raster. */
interface Tap {
  nearest: number;
  before: number;
  after: number;
  share: number;
}

/** Fills a rectangle of whole pixels. Scaling is done here, so that every canvas gives the same. */
export function drawRaster(pen: Pen, raster: Raster, area: Rectangle, style: RasterStyle): void {
  const { crop = { left: 0, top: 0, width: raster.columns, height: raster.rows } } = style;
  const across = taps(area.width, crop.left, crop.width, raster.columns);
  const down = taps(area.height, crop.top, crop.height, raster.rows);
  const palette = paletteOf(style.colorMap);
  palette[COLOR_LEVELS] = opaquePixel(pen.theme.noData);
  const [low, high] = style.range;
  const image = pen.context.createImageData(area.width, area.height);
  const pixels = new Uint32Array(image.data.buffer, image.data.byteOffset, image.data.length / 4);
  let at = 0;
  for (const y of down) {
    for (const x of across) {
      pixels[at++] = palette[levelOf(valueAt(raster, x, y, style.smooth), low, high)]!;
    }
  }
  pen.context.putImageData(image, area.left, area.top);
}

/** The RGBA bytes of a raster, one pixel for each cell. No data is transparent. */
export function colorPixels(
  { values }: Raster,
  { colorMap, range: [low, high] }: Pick<RasterStyle, 'colorMap' | 'range'>,
): Uint8ClampedArray<ArrayBuffer> {
  const palette = paletteOf(colorMap);
  const pixels = new Uint32Array(values.length);
  for (let at = 0; at < values.length; at++) pixels[at] = palette[levelOf(values[at]!, low, high)]!;
  return new Uint8ClampedArray(pixels.buffer);
}

function levelOf(value: number, low: number, high: number): number {
  if (Number.isNaN(value)) return COLOR_LEVELS;
  const level = Math.floor(((value - low) / (high - low)) * COLOR_LEVELS);
  return Math.min(COLOR_LEVELS - 1, Math.max(0, level));
}

function taps(pixels: number, first: number, span: number, cells: number): Tap[] {
  return Array.from({ length: pixels }, (_, pixel) => {
    const place = first + ((pixel + 0.5) / pixels) * span;
    const centred = Math.min(cells - 1, Math.max(0, place - 0.5));
    return {
      nearest: place >= 0 && place < cells ? Math.floor(place) : -1,
      before: Math.floor(centred),
      after: Math.ceil(centred),
      share: centred % 1,
    };
  });
}

function valueAt({ values, columns }: Raster, x: Tap, y: Tap, smooth: boolean): number {
  if (x.nearest < 0 || y.nearest < 0) return NaN;
  if (smooth) {
    const upper = blend(values, y.before * columns, x);
    const value = upper + y.share * (blend(values, y.after * columns, x) - upper);
    if (!Number.isNaN(value)) return value;
  }
  return values[y.nearest * columns + x.nearest]!;
}

function blend(values: Raster['values'], rowStart: number, { before, after, share }: Tap): number {
  const left = values[rowStart + before]!;
  return left + share * (values[rowStart + after]! - left);
}

/** One RGBA pixel for each level, and a transparent one after them for no data. */
function paletteOf(colorMap: ColorMapName): Uint32Array {
  const table = colorTable(colorMap);
  const bytes = new Uint8Array((COLOR_LEVELS + 1) * 4).fill(255, 0, COLOR_LEVELS * 4);
  for (let level = 0; level < COLOR_LEVELS; level++) {
    bytes.set(table.subarray(level * 3, level * 3 + 3), level * 4);
  }
  return new Uint32Array(bytes.buffer);
}

function opaquePixel(color: string): number {
  const channels = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  return new Uint32Array(Uint8Array.of(...channels, 255).buffer)[0]!;
}
