// Files as instruments write them, built from the formats' definitions and not by our writers.

const WIDTHS = {
  Int8: 1,
  Uint8: 1,
  Int16: 2,
  Uint16: 2,
  Int32: 4,
  Uint32: 4,
  Float32: 4,
  Float64: 8,
  BigInt64: 8,
  BigUint64: 8,
};

/** `type` is the end of a DataView setter's name, such as `Int16`. */
export function pack(values, type, littleEndian = true) {
  const width = WIDTHS[type];
  const fields = values.map((value, i) => [
    i * width,
    type,
    type.startsWith('Big') ? BigInt(value) : value,
  ]);
  return record(values.length * width, fields, littleEndian);
}

/** Zeros, but for some `[offset, type, value]`. The type `text` is Latin-1. */
export function record(length, fields, littleEndian = true) {
  const bytes = Buffer.alloc(length);
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  for (const [at, type, value] of fields) {
    if (type === 'text') bytes.write(value, at, 'latin1');
    else view[`set${type}`](at, value, littleEndian);
  }
  return bytes;
}

export function lines(fields, separator, end = '\r\n') {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => key + separator + value + end)
    .join('');
}

export function rad(values, fields = {}) {
  return lines(
    { SAMPLES: values[0].length, FREQUENCY: 8000, 'LAST TRACE': values.length, ...fields },
    ':',
  );
}

/** `channels` holds each one's `values`, and the `fields` of its header. */
export function dzt(bits, channels) {
  const [{ values }] = channels;
  const common = [
    [0, 'Uint16', 0xff],
    [2, 'Uint16', 1024],
    [4, 'Uint16', values[0].length],
    [6, 'Uint16', bits],
    [26, 'Float32', 40],
    [52, 'Uint16', channels.length],
  ];
  const type = { 8: 'Uint8', 16: 'Uint16', 32: 'Int32' }[bits];
  return Buffer.concat([
    ...channels.map(({ fields = [] }) => record(1024, [...common, ...fields])),
    ...values.flatMap((_, j) => channels.map((channel) => pack(channel.values[j], type))),
  ]);
}

export function dt1(values, { type = 'Int16', fieldsAt = () => [] } = {}) {
  const header = (j) => [
    [0, 'Float32', j + 1],
    [8, 'Float32', values[0].length],
    [20, 'Float32', WIDTHS[type]],
    ...fieldsAt(j),
  ];
  return Buffer.concat(values.flatMap((trace, j) => [record(128, header(j)), pack(trace, type)]));
}

export function hd(
  values,
  fields = {},
  opening = ['1234', 'Data Collected with pE PRO (1)', '2020-02-29'],
) {
  const all = {
    'NUMBER OF TRACES': values.length,
    'NUMBER OF PTS/TRC': values[0].length,
    'TOTAL TIME WINDOW': 100,
    'STEP SIZE USED': 0.5,
    'POSITION UNITS': 'm',
    ...fields,
  };
  return opening.map((line) => `${line} \r\r\n`).join('') + lines(all, '  = ', ' \r\r\n');
}

export function segy(
  values,
  {
    format = 5,
    type = 'Float32',
    little = false,
    fields = [],
    fieldsAt = () => [],
    between = 0,
  } = {},
) {
  const header = [
    [3216, 'Uint16', 400],
    [3220, 'Uint16', values[0].length],
    [3224, 'Uint16', format],
    ...fields,
  ];
  return Buffer.concat([
    record(3600 + between, header, little),
    ...values.flatMap((trace, j) => [record(240, fieldsAt(j), little), pack(trace, type, little)]),
  ]);
}

export function hdr(fields) {
  return `ENVI\n${lines({ bands: 1, 'data type': 2, interleave: 'bsq', 'byte order': 0, ...fields }, ' = ', '\n')}`;
}

export function npy(descr, shape, body, fortran = 'False') {
  const text = `{'descr': '${descr}', 'fortran_order': ${fortran}, 'shape': (${shape}), }\n`;
  const lead = record(10, [
    [0, 'text', '\x93NUMPY\x01'],
    [8, 'Uint16', text.length],
  ]);
  return Buffer.concat([lead, Buffer.from(text), body]);
}

export function transposed(values) {
  return values[0].map((_, i) => values.map((trace) => trace[i]));
}
