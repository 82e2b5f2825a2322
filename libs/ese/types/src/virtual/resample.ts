import type { Form, Pair } from '../form';
import { cellsToCover, gridSpatialRef, readGridDefinition } from '../geo/grid-definition';
import { regrid } from '../geo/spatial-ref';
import { mapToPixel, pixelToMap } from '../geo/transforms';
import type { Raster, RasterSource } from '../raster/raster';
import { positionsFrom, sampled } from './sampling';

/** A raster with larger or smaller pixels, or with the columns and rows that a mapping lists. */
export function resampleRaster(form: Form, input: Raster): RasterSource {
  const way = form.oneOf('pixel_scale', 'dimensions', 'column_mapping');
  if (way === 'column_mapping') return mapped(form, input);
  if (form.has('row_mapping')) form.fail('"row_mapping" goes with "column_mapping"');
  if (way === 'dimensions') {
    const [columns, rows] = form.wholeNumbers('dimensions', 1, 2);
    return scaled(form, input, [input.columns / columns!, input.rows / rows!]);
  }
  const [across, down = across, ...extra] = form.numbers('pixel_scale');
  if (extra.length > 0 || Math.min(across!, down!) <= 0) {
    form.fail('"pixel_scale" must be one or two numbers above 0');
  }
  return scaled(form, input, [across!, down!]);
}

/** A raster resampled onto a grid on the map. */
export async function spatialGridRaster(form: Form, input: Raster): Promise<RasterSource> {
  const grid = readGridDefinition(form.value('grid_definition'));
  const own = input.spatialRef ?? form.fail('"input_raster" has no spatial reference');
  const spatialRef = gridSpatialRef(grid);
  const [toMap, toPixel] = [pixelToMap(spatialRef), await mapToPixel(grid.coord_sys, own)];
  const positions = positionsFrom((column, row) => {
    const [x, y] = toPixel(...toMap(column + 0.5, row + 0.5));
    return [x - 0.5, y - 0.5];
  });
  const size = { columns: grid.ncolumns, rows: grid.nrows };
  return { ...size, spatialRef, ...sampled(form, input, positions) };
}

function scaled(form: Form, input: Raster, scale: Pair): RasterSource {
  // The last pixel may hang over the input's edge.
  const centre = (index: number, step: number, size: number): number =>
    Math.min((index + 0.5) * step, size) - 0.5;
  const positions = positionsFrom((column, row) => [
    centre(column, scale[0], input.columns),
    centre(row, scale[1], input.rows),
  ]);
  return {
    columns: cellsToCover(input.columns, scale[0]),
    rows: cellsToCover(input.rows, scale[1]),
    spatialRef: regrid(input.spatialRef, [0, 0], scale),
    ...sampled(form, input, positions),
  };
}

function mapped(form: Form, input: Raster): RasterSource {
  const mapping = (key: string, size: number): number[] => {
    const places = form.numbers(key);
    const outside = places.find((place) => place < -0.5 || place > size - 0.5);
    if (outside === undefined) return places;
    return form.fail(`"${key}" holds ${outside}, but the raster's pixels are 0 to ${size - 1}`);
  };
  const [xs, ys] = [mapping('column_mapping', input.columns), mapping('row_mapping', input.rows)];
  const positions = positionsFrom((column, row) => [xs[column]!, ys[row]!]);
  return { columns: xs.length, rows: ys.length, ...sampled(form, input, positions) };
}
