import type { Form } from '../form';
import { readSpatialRef, regrid } from '../geo/spatial-ref';
import { coordSysOf, mapToPixel } from '../geo/transforms';
import { metadataOfBands } from '../raster/metadata';
import type { Raster, RasterSource } from '../raster/raster';

/** The first and last column and row, all inside the rectangle. */
type Rectangle = [left: number, top: number, right: number, bottom: number];

/** A rectangle of a raster, some of its bands, or both. */
export async function subsetRaster(form: Form, input: Raster): Promise<RasterSource> {
  const [left, top, right, bottom] = await rectangleOf(form, input);
  const bands = form.has('bands') ? form.wholeNumbers('bands', 0) : [...Array(input.bands).keys()];
  const absent = bands.find((band) => band >= input.bands);
  if (absent !== undefined) {
    form.fail(`there is no band ${absent}: the raster has bands 0 to ${input.bands - 1}`);
  }
  const { metadata } = input;
  const start = (key: string, shift: number): Record<string, number> =>
    shift > 0 ? { [key]: Number(metadata[key] ?? 1) + shift } : {};
  return {
    columns: right - left + 1,
    rows: bottom - top + 1,
    bands: bands.length,
    dataType: input.dataType,
    metadata: {
      ...metadataOfBands(bands.map((band) => ({ metadata, band }))),
      ...start('x start', left),
      ...start('y start', top),
    },
    spatialRef: regrid(input.spatialRef, [left, top]),
    read: ({ band, column, row, ...size }) =>
      input.read({ ...size, band: bands[band]!, column: column + left, row: row + top }),
  };
}

async function rectangleOf(form: Form, input: Raster): Promise<Rectangle> {
  const [lastColumn, lastRow] = [input.columns - 1, input.rows - 1];
  if (!form.has('sub_rect')) return [0, 0, lastColumn, lastRow];
  const [left, top, right, bottom] = form.has('spatialref')
    ? await pixelsUnder(form, input)
    : (form.wholeNumbers('sub_rect', 0, 4) as Rectangle);
  if (left <= right && top <= bottom && right <= lastColumn && bottom <= lastRow) {
    return [left, top, right, bottom];
  }
  return form.fail(
    `"sub_rect" [${form.numbers('sub_rect').join(', ')}] is not a [minX, minY, maxX, maxY] ` +
      `within the raster, whose pixels are [0, 0, ${lastColumn}, ${lastRow}]`,
  );
}

/** The raster's pixels that a rectangle in map units touches. */
async function pixelsUnder(form: Form, input: Raster): Promise<Rectangle> {
  const given = readSpatialRef(form.value('spatialref'));
  const toPixel = await mapToPixel(coordSysOf(given), input.spatialRef ?? given);
  const [west, south, east, north] = form.numbers('sub_rect', 4);
  const corners = [west!, east!].flatMap((x) => [toPixel(x, south!), toPixel(x, north!)]);
  const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
  // An edge that lies on a pixel boundary, but for rounding, takes in no further pixel.
  const slack = 1e-6;
  const first = (values: number[]): number => Math.max(0, Math.floor(Math.min(...values) + slack));
  const last = (values: number[], size: number): number =>
    Math.min(size - 1, Math.floor(Math.max(...values) - slack));
  return [first(xs), first(ys), last(xs, input.columns), last(ys, input.rows)];
}
