/** Where each pixel of an ENVI raster lies in its data file. */
export interface EnviLayout {
  /** Columns. */
  samples: number;
  /** Rows. */
  lines: number;
  bands: number;
  /** Bytes before the first pixel. */
  headerOffset: number;
  /** IDL's type code: 1 u8, 2 i16, 3 i32, 4 f32, 5 f64, 12 u16, 13 u32, 14 i64, 15 u64. */
  dataType: number;
  bigEndian: boolean;
  interleave: 'bsq' | 'bil' | 'bip';
}

/** Reads the layout from a header's fields. Throws an `Error` that names the field at fault. */
export function enviLayout(fields: ReadonlyMap<string, string>): EnviLayout {
  const interleave = (fields.get('interleave') || 'bsq').toLowerCase();
  if (interleave !== 'bsq' && interleave !== 'bil' && interleave !== 'bip') {
    throw new Error(`"interleave" is "${interleave}", and must be bsq, bil or bip`);
  }
  const byteOrder = wholeNumber(fields, 'byte order', 0, 0);
  if (byteOrder > 1) throw new Error(`"byte order" is ${byteOrder}, and must be 0 or 1`);
  return {
    samples: wholeNumber(fields, 'samples', 1),
    lines: wholeNumber(fields, 'lines', 1),
    bands: wholeNumber(fields, 'bands', 1, 1),
    headerOffset: wholeNumber(fields, 'header offset', 0, 0),
    dataType: wholeNumber(fields, 'data type', 1),
    bigEndian: byteOrder === 1,
    interleave,
  };
}

function wholeNumber(
  fields: ReadonlyMap<string, string>,
  key: string,
  least: number,
  fallback?: number,
): number {
  const text = fields.get(key);
  if (!text) {
    if (fallback === undefined) throw new Error(`"${key}" is missing`);
    return fallback;
  }
  const value = Number(text);
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new Error(`"${key}" is "${text}", and must be a whole number of ${least} or more`);
}
