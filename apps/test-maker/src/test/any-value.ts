import fc from 'fast-check';

const words = fc.oneof(
  fc.string({ size: 'medium' }),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: 'grapheme', size: 'medium' }),
  fc.string({ unit: fc.constantFrom(...'\'"`${}\\\n\u2028\ud800 é雪°→©') }),
  fc.stringMatching(/^[a-z]{1,12}$/),
  fc.constantFrom('__proto__', 'constructor', '1', '1e3', '*/'),
);

const leaf = fc.oneof(
  words,
  fc.double(),
  fc.double({ min: -1e3, max: 1e3 }),
  fc.integer(),
  fc.bigInt(),
  fc.constantFrom(
    undefined,
    null,
    true,
    false,
    NaN,
    Infinity,
    -Infinity,
    -0,
    2 ** 53,
    1e21,
    /a\/b/g,
  ),
  fc.date({ noInvalidDate: true }),
  fc.float32Array({ size: 'medium' }),
  fc.float64Array(),
  fc.int16Array({ size: 'medium' }),
  fc.bigInt64Array(),
  fc.uint8Array(),
  fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  fc.array(fc.double(), { size: 'medium' }),
  words.map((message) => new TypeError(message)),
);

/** Any value that a spec can hold, but for promises. */
export const anyValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4, depthSize: 'small' },
    leaf,
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(fc.tuple(words, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
    fc.array(fc.tuple(leaf, tie('value')), { maxLength: 3 }).map((entries) => new Map(entries)),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
  ),
})).value;
