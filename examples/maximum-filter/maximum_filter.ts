// From this folder:
//   gpr task run maximum_filter input_raster=scene.dat kernel_size=101 output_raster_uri=peaks.dat
//
// The routine returns a lazy raster and writes nothing: the registry saves it where
// output_raster_uri says, and in a workflow the next task reads straight from it.
//
// The method is van Herk's. Of any `size` windows in a row, all hold one pixel, the pivot. One sweep
// back from it and one forward give all their maxima: three comparisons a pixel, whatever the size.
// A square that holds a NaN gives NaN.

import type { Pixels, Raster, RasterSource } from '@ese/types';

/** One axis of a read. Output i covers the inputs from `first + i`, for `size` or to an edge. */
interface Axis {
  inputs: number;
  outputs: number;
  first: number;
  size: number;
}

export default function maximumFilter({
  input_raster: input,
  kernel_size: size,
}: {
  input_raster: Raster;
  kernel_size: number;
}): { output_raster: RasterSource } {
  const read: RasterSource['read'] = async (window) => {
    const [column, across] = reach(window.column, window.columns, input.columns, size);
    const [row, down] = reach(window.row, window.rows, input.rows, size);
    const around = { column, row, columns: across.inputs, rows: down.inputs };
    const pixels = await input.read({ ...window, ...around });
    return alongRows(alongColumns(pixels, across.inputs, down), down.outputs, across);
  };
  return { output_raster: { ...input, read } };
}

/** Where the inputs start that a range of outputs needs, and the axis within them. */
function reach(start: number, outputs: number, length: number, wanted: number): [number, Axis] {
  const size = Math.min(wanted, 2 * length);
  const first = start - (size >> 1);
  const [from, to] = [Math.max(0, first), Math.min(length, first + outputs + size - 1)];
  return [from, { inputs: to - from, outputs, first: first - from, size }];
}

/** Works on whole rows at a time, so that memory is read in order. */
function alongColumns(pixels: Pixels, width: number, axis: Axis): Pixels {
  const { inputs, outputs, first, size } = axis;
  const result = like(pixels, outputs * width);
  const running = like(pixels, width);
  const rowOf = (array: Pixels, row: number): Pixels =>
    array.subarray(row * width, (row + 1) * width);
  const inputRow = (row: number): Pixels => rowOf(pixels, Math.max(0, Math.min(inputs - 1, row)));
  for (let start = 0; start < outputs; start += size) {
    const pivot = start + first + size - 1;
    running.set(inputRow(pivot));
    for (let i = start + size - 1; i >= start; i--) {
      raise(running, inputRow(i + first));
      if (i < outputs) rowOf(result, i).set(running);
    }
    running.set(inputRow(pivot));
    for (let i = start + 1; i < Math.min(start + size, outputs); i++) {
      raise(running, inputRow(pivot + i - start));
      raise(rowOf(result, i), running);
    }
  }
  return result;
}

function raise(target: Pixels, floor: Pixels): void {
  for (let i = 0; i < target.length; i++) target[i] = Math.max(target[i]!, floor[i]!);
}

function alongRows(pixels: Pixels, rows: number, axis: Axis): Pixels {
  const { inputs, outputs } = axis;
  const result = like(pixels, rows * outputs);
  for (let row = 0; row < rows; row++) {
    alongRow(pixels.subarray(row * inputs), result.subarray(row * outputs), axis);
  }
  return result;
}

function alongRow(line: Pixels, result: Pixels, { inputs, outputs, first, size }: Axis): void {
  for (let start = 0; start < outputs; start += size) {
    const end = Math.min(start + size, outputs);
    const pivot = Math.min(start + first + size - 1, inputs - 1);
    let most = line[pivot]!;
    for (let i = Math.max(pivot - first, end - 1); i >= start; i--) {
      const at = i + first;
      if (at >= 0) most = Math.max(most, line[at]!);
      if (i < end) result[i] = most;
    }
    most = line[pivot]!;
    for (let i = start + 1, at = pivot + 1; i < end; i++, at++) {
      if (at < inputs) most = Math.max(most, line[at]!);
      result[i] = Math.max(result[i]!, most);
    }
  }
}

function like(pixels: Pixels, length: number): Pixels {
  return new (pixels.constructor as new (length: number) => Pixels)(length);
}
