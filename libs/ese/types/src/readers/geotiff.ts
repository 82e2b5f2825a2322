import type { GeoTIFF, GeoTIFFImage } from 'geotiff';
import { DataError, messageOf } from '../errors';
import type { ByteFile } from '../files/context';
import { requireBytes } from '../files/open-bytes';
import { splitQuery } from '../files/open-url';
import type { SpatialRef } from '../geo/spatial-ref';
import type { PixelType } from '../raster/pixels';
import type { RasterReader } from './reader';

type TiffSource = Parameters<typeof GeoTIFF.fromSource>[0];

/** By TIFF's sample format (1 unsigned, 2 signed, 3 floating) and bits. Doubles hold any other. */
const typesBySample: Partial<Record<string, PixelType>> = {
  '1:8': 'uint8',
  '1:16': 'uint16',
  '1:32': 'uint32',
  '2:16': 'int16',
  '2:32': 'int32',
  '3:32': 'float32',
};
const userDefinedCode = 32767;

/** TIFF and GeoTIFF. Each image in the file is a dataset. */
export const geoTiffReader: RasterReader = {
  name: 'geotiff',
  accepts: (place) => /\.tiff?$/i.test(splitQuery(place)[0]),
  async open(place, { datasetIndex = 0, datasetName, context }) {
    if (datasetName !== undefined) {
      throw new DataError('bad-parameter', `${place}: a TIFF file's datasets go by dataset_index.`);
    }
    const image = await openImage(place, await requireBytes(place, context), datasetIndex);
    const ignored = image.getGDALNoData();
    return {
      columns: image.getWidth(),
      rows: image.getHeight(),
      bands: image.getSamplesPerPixel(),
      dataType:
        typesBySample[`${image.getSampleFormat()}:${image.getBitsPerSample()}`] ?? 'float64',
      ...(Number.isFinite(ignored) && { metadata: { 'data ignore value': ignored! } }),
      spatialRef: referenceOf(image),
      read: ({ band, column, row, columns, rows, signal }) => {
        const window = [column, row, column + columns, row + rows];
        return image.readRasters({ window, samples: [band], interleave: true, signal });
      },
    };
  },
};

async function openImage(place: string, file: ByteFile, index: number): Promise<GeoTIFFImage> {
  const { GeoTIFF } = await import('geotiff');
  try {
    return await (await GeoTIFF.fromSource(tiffSource(file))).getImage(index);
  } catch (cause) {
    const message = `${place}: cannot read image ${index} as TIFF (${messageOf(cause)}).`;
    throw new DataError('bad-file', message, { cause });
  }
}

/** The library does not export its base class, and only calls these members. */
function tiffSource(file: ByteFile): Pick<TiffSource, keyof TiffSource> {
  // The library asks for fixed lengths, past the end of a small file.
  const fetchSlice: TiffSource['fetchSlice'] = async ({ offset, length }, signal) => {
    const bytes = new Uint8Array(length);
    await file.read([{ offset, into: bytes.subarray(0, Math.max(0, file.size - offset)) }], signal);
    return { offset, length, data: bytes.buffer };
  };
  return {
    fileSize: file.size,
    fetchSlice,
    fetch: (slices, signal) =>
      Promise.all(slices.map(async (slice) => (await fetchSlice(slice, signal)).data)),
    close: () => Promise.resolve(),
  };
}

function referenceOf(image: GeoTIFFImage): SpatialRef | undefined {
  if (!image.getFileDirectory().hasTag('ModelPixelScale')) return undefined;
  const keys = image.getGeoKeys();
  const code = Number(keys?.ProjectedCSTypeGeoKey ?? keys?.GeographicTypeGeoKey ?? userDefinedCode);
  const [x, y] = image.getOrigin();
  const [width, height] = image.getResolution();
  const tie = keys?.GTRasterTypeGeoKey === 2 ? 0.5 : 0;
  return {
    factory: 'StandardRasterSpatialRef',
    ...(code !== userDefinedCode && { coord_sys_code: code }),
    pixel_size: [width!, -height!],
    tie_point_pixel: [tie, tie],
    tie_point_map: [x!, y!],
  };
}
