// From this folder:
//   gpr task run maximum_filter input_raster=scene.dat kernel_size=101 output_raster_uri=peaks.dat
//
// The routine returns a lazy raster and writes nothing: the registry saves it where
// output_raster_uri says, and in a workflow the next task reads straight from it.
//
// The method is van Herk's. Of any `size` windows in a row, all hold one pixel, the pivot. One sweep
// back from it and one forward give all their maxima: three comparisons a pixel, whatever the size.
// NaN is passed over, so a square that holds nothing else gives −Infinity.

export default function maximumFilter({ input_raster: input, kernel_size: size }) {
  const read = async (window) => {
    const [column, across] = reach(window.column, window.columns, input.columns, size);
    const [row, down] = reach(window.row, window.rows, input.rows, size);
    const around = { column, row, columns: across.inputs, rows: down.inputs };
    const pixels = await input.read({ ...window, ...around });
    return alongRows(alongColumns(pixels, across.inputs, down), down.outputs, across);
  };
  return { output_raster: { ...input, read } };
}

/**
 * Where the inputs start that a range of outputs needs, and the axis within them. On an axis,
 * output i covers the inputs from `first + i`, for `size` or to an edge.
 */
function reach(start, outputs, length, wanted) {
  const size = Math.min(wanted, 2 * length);
  const first = start - (size >> 1);
  const [from, to] = [Math.max(0, first), Math.min(length, first + outputs + size - 1)];
  return [from, { inputs: to - from, outputs, first: first - from, size }];
}

/** Sweeps whole rows at a time, so that memory is read in order. */
function alongColumns(pixels, width, axis) {
  const { inputs, outputs, first, size } = axis;
  const result = new pixels.constructor(outputs * width);
  const most = new Float64Array(width);
  const offsetOf = (row) => width * Math.max(0, Math.min(inputs - 1, row));
  for (let start = 0; start < outputs; start += size) {
    const end = Math.min(start + size, outputs);
    most.fill(-Infinity);
    // Rows past the last output land on it, and its own turn comes after theirs.
    for (let i = start + size - 1; i >= start; i--) {
      stepBack(most, pixels, offsetOf(first + i), result, Math.min(i, end - 1) * width);
    }
    most.fill(-Infinity);
    for (let i = start + 1; i < end; i++) {
      stepForward(most, pixels, offsetOf(first + i + size - 1), result, i * width);
    }
  }
  return result;
}

function stepBack(most, pixels, from, result, to) {
  for (let x = 0; x < most.length; x++) {
    const value = pixels[from + x];
    let best = most[x];
    if (value > best) most[x] = best = value;
    result[to + x] = best;
  }
}

function stepForward(most, pixels, from, result, to) {
  for (let x = 0; x < most.length; x++) {
    const value = pixels[from + x];
    let best = most[x];
    if (value > best) most[x] = best = value;
    if (best > result[to + x]) result[to + x] = best;
  }
}

/** Works in place, on a copy of each row that is padded so that no window meets an edge. */
function alongRows(pixels, rows, axis) {
  const { inputs, outputs, first, size } = axis;
  const line = new Float64Array(outputs + 2 * size).fill(-Infinity);
  for (let row = 0; row < rows; row++) {
    line.set(pixels.subarray(row * inputs, (row + 1) * inputs), -first);
    alongLine(line, pixels.subarray(row * outputs, (row + 1) * outputs), size);
  }
  return pixels.subarray(0, rows * outputs);
}

function alongLine(line, result, size) {
  for (let start = 0; start < result.length; start += size) {
    const end = Math.min(start + size, result.length);
    let most = -Infinity;
    for (let i = start + size - 1; i >= start; i--) {
      if (line[i] > most) most = line[i];
      if (i < end) result[i] = most;
    }
    most = -Infinity;
    for (let i = start + 1; i < end; i++) {
      const value = line[i + size - 1];
      if (value > most) most = value;
      if (most > result[i]) result[i] = most;
    }
  }
}
