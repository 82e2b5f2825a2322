import { writeWhole, type WriteOptions } from '@gpr/formats';
import type { GridPngOptions } from '@gpr/render';
import { formatLayersCsv } from '../files/layer-csv';
import { formatLayersXml } from '../files/region-xml';
import type { Layer } from '../layer';
import { encodeGeoTiff } from '../maps/geotiff';
import type { MapGrid } from '../maps/map-grid';
import type { LocatedPoints } from '../survey/locate-points';
import { xyzBytes } from '../survey/xyz-text';
import { checkOutput } from './output-kinds';

/** Writes layers as `.csv`, or as ENVI region `.xml`. The file appears whole or not at all. */
export async function writeLayers(
  path: string,
  layers: readonly Layer[],
  options: WriteOptions = {},
): Promise<void> {
  const format = checkOutput('layers', path, options) === 'xml' ? formatLayersXml : formatLayersCsv;
  await writeWhole(path, format(layers), options);
}

/** Writes located points as `.xyz`, `.csv` or `.geojson`. The file appears whole or not at all. */
export async function writeXyz(
  path: string,
  located: LocatedPoints,
  options: WriteOptions = {},
): Promise<void> {
  await writeWhole(path, xyzBytes(located, checkOutput('points', path, options)), options);
}

export interface WriteGridOptions extends WriteOptions {
  /** For a figure's colour bar. Default: the depth of an XYZ file. */
  valueLabel?: string;
  figure?: GridPngOptions;
}

/** Writes a grid as a GeoTIFF (`.tif`) or a map figure (`.png`). */
export async function writeGrid(
  path: string,
  grid: MapGrid,
  options: WriteGridOptions = {},
): Promise<void> {
  const encode = checkOutput('grid', path, options) === 'png' ? drawMap : encodeGeoTiff;
  await writeWhole(path, await encode(grid, options), options);
}

async function drawMap(
  { columns, rows, values, cellM, leftM, topM, frame }: MapGrid,
  { valueLabel = 'Depth (m, negative down)', figure }: WriteGridOptions,
): Promise<Uint8Array> {
  const { renderGridFigure } = await import('@gpr/render');
  const [across, up] = frame.epsg === undefined ? ['x', 'y'] : ['Easting', 'Northing'];
  const x = { label: `${across} (m)`, left: leftM, right: leftM + columns * cellM };
  const y = { label: `${up} (m)`, top: topM, bottom: topM - rows * cellM };
  const caption = `${frame.name}; cells of ${cellM} m`;
  // A long, narrow survey would leave most of the usual page empty.
  const { width = 1500 } = figure ?? {};
  const height = Math.round(width * Math.min(0.85, Math.max(0.4, 0.1 + (0.85 * rows) / columns)));
  return renderGridFigure(
    { columns, rows, values, x, y, valueLabel },
    { equalScale: true, caption, width, height, ...figure },
  );
}
