import { Form, type Pair } from '../form';
import { readCoordSys, type CoordSys } from './coord-sys';
import type { StandardSpatialRef } from './spatial-ref';

/** A north-up grid on the map. However it was given, it is held as a size and a tie point. */
export interface GridDefinition {
  readonly factory: 'GridDefinition';
  readonly coord_sys: CoordSys;
  readonly ncolumns: number;
  readonly nrows: number;
  readonly pixel_size: Pair;
  readonly tie_point_map: Pair;
  readonly tie_point_pixel: Pair;
}

type Cells = Pick<GridDefinition, 'ncolumns' | 'nrows' | 'pixel_size'>;

export function readGridDefinition(json: unknown): GridDefinition {
  const form = new Form(json, 'A grid definition', ['GridDefinition']);
  const counted = form.has('nrows') || form.has('ncolumns');
  if ([form.has('extents'), form.has('pixel_size'), counted].filter(Boolean).length !== 2) {
    form.fail('give two of "extents", "pixel_size", and "nrows" with "ncolumns"');
  }
  const head = { factory: form.factory, coord_sys: readCoordSys(form.value('coord_sys')) };
  if (!form.has('extents')) {
    return {
      ...head,
      ...readCounts(form),
      pixel_size: form.positivePair('pixel_size'),
      tie_point_map: form.pair('tie_point_map'),
      tie_point_pixel: form.has('tie_point_pixel') ? form.pair('tie_point_pixel') : [0, 0],
    };
  }
  const [west, north, east, south] = form.numbers('extents', 4);
  const span: Pair = [east! - west!, north! - south!];
  if (Math.min(...span) <= 0) form.fail('"extents" must be in the order xmin, ymax, xmax, ymin');
  const cells = counted ? divide(span, readCounts(form)) : cover(span, form);
  return { ...head, ...cells, tie_point_map: [west!, north!], tie_point_pixel: [0, 0] };
}

export function gridSpatialRef(grid: GridDefinition): StandardSpatialRef {
  const { coord_sys, pixel_size, tie_point_map, tie_point_pixel } = grid;
  const factory = 'StandardRasterSpatialRef';
  return { ...coord_sys, factory, pixel_size, tie_point_map, tie_point_pixel };
}

/** How many cells of a size cover a length. A quotient that is whole but for rounding stays so. */
export function cellsToCover(length: number, size: number): number {
  return Math.max(1, Math.ceil(length / size - 1e-6));
}

function readCounts(form: Form): Omit<Cells, 'pixel_size'> {
  return { ncolumns: form.wholeNumber('ncolumns', 1), nrows: form.wholeNumber('nrows', 1) };
}

function divide(span: Pair, counts: Omit<Cells, 'pixel_size'>): Cells {
  return { ...counts, pixel_size: [span[0] / counts.ncolumns, span[1] / counts.nrows] };
}

function cover(span: Pair, form: Form): Cells {
  const size = form.positivePair('pixel_size');
  const [ncolumns, nrows] = [cellsToCover(span[0], size[0]), cellsToCover(span[1], size[1])];
  return { ncolumns, nrows, pixel_size: size };
}
