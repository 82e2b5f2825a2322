import { GprError } from '@gpr/core';
import type { Layer, LayerPoint, LayerSet } from '../layer';
import { distinct, polygonPoints, polylinePoints, requireFewPixels } from '../pixels';

const MAGIC = 'JoeB';
/** IDL's codes for the type of the array that follows. */
const [IDL_LONG, IDL_FLOAT] = [3, 4];

type Size = NonNullable<LayerSet['imageSize']>;

export function isRegionBinary(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, MAGIC.length)) === MAGIC;
}

/**
 * Reads the `.roi` of ENVI Classic. The layout is undocumented, and that of polylines only
 * presumed, so anything unexpected is refused.
 */
export function parseRegionBinary(
  bytes: Uint8Array,
  decode: (name: Uint8Array) => string,
): LayerSet {
  const words = new Words(bytes);
  words.take(MAGIC.length);
  const layers: Layer[] = [];
  let imageSize: Size | undefined;
  for (let left = words.count(); left > 0; left--) {
    const name = decode(readName(words));
    const size = { traces: words.integer(), samples: words.integer() };
    if (size.traces < 1 || size.samples < 1) refuse('a region has no image size');
    imageSize ??= size;
    if (size.traces !== imageSize.traces || size.samples !== imageSize.samples) {
      refuse('its regions are for images of different sizes');
    }
    layers.push({ name, points: readPixels(words, size) });
  }
  if (!words.atEnd) refuse('bytes are left after the last region');
  return { layers, ...(imageSize && { imageSize }), warnings: [] };
}

function readName(words: Words): Uint8Array {
  const length = words.integer();
  // Whether an empty name has its length twice is not known, but no image has 0 columns.
  if (!words.skip(length) && length > 0) refuse('a name has two lengths');
  return words.take(length);
}

function readPixels(words: Words, size: Size): LayerPoint[] {
  // A zero, the pixel count, the colour index and three words of fill style.
  words.take(6 * 4);
  words.take(words.integer());
  words.integer();
  const [polygons, polylines, singles] = [words.count(), words.count(), words.count()];
  const shapes: LayerPoint[][] = [];
  for (let shape = 0; shape < polygons + polylines; shape++) {
    const vertices = readVertices(words, size);
    const points = shape < polygons ? polygonPoints([vertices]) : lineWithin(vertices, size);
    requireFewPixels((words.pixels += points.length));
    shapes.push(points);
  }
  if (singles > 0) shapes.push(readSingles(words, singles, size));
  return distinct(shapes);
}

function readVertices(words: Words, { traces, samples }: Size): LayerPoint[] {
  const length = words.count();
  if (words.integer() !== IDL_FLOAT) refuse('the vertices of a shape are of an unknown type');
  const axis = (limit: number): number[] =>
    Array.from({ length }, () => {
      const value = words.float();
      return value >= 0 && value <= limit ? value : refuse('a vertex is outside the image');
    });
  const [xs, ys] = [axis(traces), axis(samples)];
  return xs.map((trace, index) => ({ trace, sample: ys[index]! }));
}

/** Vertices are pixel corners, so one on the far edge of the image belongs to the last pixel. */
function lineWithin(vertices: readonly LayerPoint[], { traces, samples }: Size): LayerPoint[] {
  return polylinePoints(
    vertices.map(({ trace, sample }) => ({
      trace: Math.min(trace, traces - 1),
      sample: Math.min(sample, samples - 1),
    })),
  );
}

function readSingles(words: Words, length: number, { traces, samples }: Size): LayerPoint[] {
  if (words.integer() !== IDL_LONG) refuse('its points are of an unknown type');
  return Array.from({ length }, () => {
    const address = words.integer();
    if (address < 0 || address >= traces * samples) refuse('a point is outside the image');
    return { trace: address % traces, sample: Math.floor(address / traces) };
  });
}

/** A cursor over big-endian four-byte words. */
class Words {
  /** How many pixels the shapes read so far cover. */
  pixels = 0;
  private offset = 0;
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  get atEnd(): boolean {
    return this.offset === this.bytes.length;
  }

  integer(): number {
    return this.view.getInt32(this.advance(4));
  }

  /** Passes the next integer if it has a value, and tells whether it had. */
  skip(value: number): boolean {
    if (this.integer() === value) return true;
    this.offset -= 4;
    return false;
  }

  float(): number {
    return this.view.getFloat32(this.advance(4));
  }

  /** A number of things to come, each of which takes a word at least. */
  count(): number {
    const count = this.integer();
    if (count < 0 || this.offset + 4 * count > this.bytes.length) refuse('it is cut short');
    return count;
  }

  /** Some bytes, which are padded to whole words. */
  take(length: number): Uint8Array {
    const start = this.advance(length < 0 ? Infinity : 4 * Math.ceil(length / 4));
    return this.bytes.subarray(start, start + length);
  }

  private advance(length: number): number {
    const start = this.offset;
    this.offset += length;
    if (this.offset > this.bytes.length) refuse('it is cut short');
    return start;
  }
}

function refuse(cause: string): never {
  throw new GprError(
    'bad-file',
    `This classic .roi file cannot be read: ${cause}. Use ENVI's ASCII export of the regions.`,
  );
}
