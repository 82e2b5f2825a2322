/** Rows taken together, so that each visit to a row of the result fills a whole cache line. */
const BAND: usize = 16;

/**
 * Copies `rows` × `columns` floats so that rows become columns, and writes nothing else.
 * The strides are the bytes from one row to the next, at `from` and at `to`.
 */
export function transpose(
  from: usize,
  fromStride: usize,
  to: usize,
  toStride: usize,
  rows: usize,
  columns: usize,
): void {
  const wholeRows = rows & ~3;
  const wholeColumns = columns & ~3;
  for (let band: usize = 0; band < wholeRows; band += BAND) {
    const bandEnd = min(band + BAND, wholeRows);
    for (let column: usize = 0; column < wholeColumns; column += 4) {
      for (let row = band; row < bandEnd; row += 4) {
        const source = from + row * fromStride + column * 4;
        transposeSquare(source, fromStride, to + column * toStride + row * 4, toStride);
      }
    }
  }
  for (let row: usize = 0; row < rows; row++) {
    for (let column = row < wholeRows ? wholeColumns : 0; column < columns; column++) {
      store<u32>(to + column * toStride + row * 4, load<u32>(from + row * fromStride + column * 4));
    }
  }
}

function transposeSquare(from: usize, fromStride: usize, to: usize, toStride: usize): void {
  const a = v128.load(from);
  const b = v128.load(from + fromStride);
  const c = v128.load(from + 2 * fromStride);
  const d = v128.load(from + 3 * fromStride);
  const abLow = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
  const abHigh = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
  const cdLow = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
  const cdHigh = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
  v128.store(to, v128.shuffle<f64>(abLow, cdLow, 0, 2));
  v128.store(to + toStride, v128.shuffle<f64>(abLow, cdLow, 1, 3));
  v128.store(to + 2 * toStride, v128.shuffle<f64>(abHigh, cdHigh, 0, 2));
  v128.store(to + 3 * toStride, v128.shuffle<f64>(abHigh, cdHigh, 1, 3));
}
