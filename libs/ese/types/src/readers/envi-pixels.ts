import type { EnviLayout } from '@envi/header';
import { Buffer } from 'node:buffer';
import { DataError } from '../errors';
import type { ByteFile } from '../files/context';
import { bytesOf, newPixels, pixelTypes, type PixelType } from '../raster/pixels';
import type { RasterSource, RasterWindow } from '../raster/raster';

/** 64-bit integers are read as doubles, which are exact up to 2⁵³. */
const wideIntegers = new Map<number, typeof BigInt64Array | typeof BigUint64Array>([
  [14, BigInt64Array],
  [15, BigUint64Array],
]);

/** Reads windows of a raw file, having checked that it is as long as its header says. */
export function enviPixels(
  place: string,
  file: ByteFile,
  layout: EnviLayout,
): Pick<RasterSource, 'dataType' | 'read'> {
  const dataType = pixelTypeOf(place, layout.dataType);
  const width = pixelTypes[dataType].array.BYTES_PER_ELEMENT;
  const { samples, lines, bands, headerOffset } = layout;
  const needed = headerOffset + samples * lines * bands * width;
  if (file.size < needed) {
    throw new DataError(
      'bad-file',
      `${place}: it has ${file.size} bytes, but the ${samples} × ${lines} × ${bands} pixels of ` +
        `its header need ${needed}. The file is cut short, or the header is another file's.`,
    );
  }
  const WideArray = wideIntegers.get(layout.dataType);
  const stride = layout.interleave === 'bip' ? bands : 1;
  return {
    dataType,
    async read(window) {
      const count = window.columns * window.rows;
      const stored = newPixels(dataType, count * stride);
      await file.read(rangesOf(layout, window, bytesOf(stored), width), window.signal);
      if (layout.bigEndian) swapBytes(bytesOf(stored), width);
      const values = WideArray
        ? Float64Array.from(new WideArray(stored.buffer as ArrayBuffer), Number)
        : stored;
      if (stride === 1) return values;
      const pixels = newPixels(dataType, count);
      for (let i = 0; i < count; i++) pixels[i] = values[i * stride + window.band]!;
      return pixels;
    },
  };
}

function pixelTypeOf(place: string, code: number): PixelType {
  if (wideIntegers.has(code)) return 'float64';
  const names = Object.keys(pixelTypes) as PixelType[];
  const type = names.find((name) => pixelTypes[name].code === code);
  if (type) return type;
  throw new DataError('unsupported', `${place}: data type ${code} is not a type of real number.`);
}

/** One range for each row of the window, or one in all where the rows follow each other. */
function* rangesOf(
  { samples, lines, bands, interleave, headerOffset }: EnviLayout,
  { band, column, row, rows }: RasterWindow,
  bytes: Uint8Array,
  width: number,
): Iterable<{ offset: number; into: Uint8Array }> {
  const first = {
    bsq: (band * lines + row) * samples + column,
    bil: (row * bands + band) * samples + column,
    bip: (row * samples + column) * bands,
  }[interleave];
  const rowStep = samples * (interleave === 'bsq' ? 1 : bands) * width;
  const length = bytes.length / rows === rowStep ? bytes.length : bytes.length / rows;
  for (let at = 0, offset = headerOffset + first * width; at < bytes.length; at += length) {
    yield { offset, into: bytes.subarray(at, at + length) };
    offset += rowStep;
  }
}

function swapBytes(bytes: Uint8Array, width: number): void {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (width === 2) buffer.swap16();
  if (width === 4) buffer.swap32();
  if (width === 8) buffer.swap64();
}
