// From this folder:
//   gpr task run maximum_filter input_raster=scene.dat kernel_size=101 output_raster_uri=peaks.dat
//
// The routine returns a lazy raster and writes nothing: the registry saves it where
// output_raster_uri says, and in a workflow the next task reads straight from it.
//
// The method is van Herk's. Of any `size` windows in a row, all hold one pixel, the pivot. One sweep
// back from it and one forward give all their maxima: three comparisons a pixel, whatever the size.
// NaN is passed over, so a square that holds nothing else gives −Infinity.

/** Small reads stay in the cache, and their memory is soon used again. */
const PIXELS_PER_READ = 1 << 17;

export default function maximumFilter({ input_raster: input, kernel_size: size }) {
  const read = (window) => {
    const across = axisOf(window.column, window.columns, input.columns, size);
    const down = axisOf(window.row, window.rows, input.rows, size);
    return alongColumns(filteredRows(input, window, across, down), down);
  };
  return { output_raster: { ...input, read } };
}

/** Output i covers `size` inputs from `first + i`. Only those from `from` up to `to` exist. */
function axisOf(start, outputs, length, wanted) {
  const size = Math.min(wanted, 2 * length);
  const first = start - (size >> 1);
  const end = first + outputs + size - 1;
  return { outputs, size, first, end, from: Math.max(0, first), to: Math.min(length, end) };
}

/** Each row that the window covers, filtered along itself. The edge rows stand for those beyond. */
async function* filteredRows(input, window, across, down) {
  const columns = across.to - across.from;
  const step = Math.ceil(PIXELS_PER_READ / columns);
  // Padded, so that no window meets an edge.
  const line = new Float64Array(across.outputs + 2 * across.size).fill(-Infinity);
  let filtered;
  let next = down.first;
  for (let row = down.from; row < down.to; row += step) {
    const rows = Math.min(step, down.to - row);
    const pixels = await input.read({ ...window, column: across.from, columns, row, rows });
    filtered ??= new pixels.constructor(across.outputs);
    for (let i = 0; i < rows; i++) {
      line.set(pixels.subarray(i * columns, (i + 1) * columns), across.from - across.first);
      alongLine(line, filtered, across.size);
      for (; next <= row + i; next++) yield filtered;
    }
  }
  for (; next < down.end; next++) yield filtered;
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

/** The same two sweeps over whole rows, as they arrive. */
async function alongColumns(rows, { outputs, size }) {
  let result, most;
  const output = (i) => result.subarray(i * most.length, (i + 1) * most.length);
  let at = 0;
  for await (const row of rows) {
    result ??= new row.constructor(outputs * row.length);
    const start = at - (at % size);
    if (at === start) most = row.slice();
    else raise(most, row);
    // Rows past the last output count towards it, as far as its pivot.
    if (at < outputs) output(at).set(row);
    else if (start < outputs) raise(output(outputs - 1), row);

    const isPivot = at === start + size - 1;
    if (isPivot) {
      for (let i = Math.min(at, outputs - 1); i > start; i--) raise(output(i - 1), output(i));
    } else if (start > 0) {
      raise(output(at - size + 1), most);
    }
    at++;
  }
  return result;
}

function raise(row, other) {
  for (let x = 0; x < row.length; x++) if (other[x] > row[x]) row[x] = other[x];
}
