import type { Suite } from '../../suite';
import type { run } from './maker';

const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);
/** More than one vector, and not a whole number of them. */
const nine = (low: number, high: number): number[] => [low, high, 0, 1, 2, 3, 4, high, low];

const integers = [
  ['decodeInt8', Int8Array, nine(-128, 127)],
  ['decodeUint8', Uint8Array, nine(0, 255)],
  ['decodeInt16', Int16Array, nine(-32768, 32767)],
  ['decodeUint16', Uint16Array, nine(0, 65535)],
  ['decodeInt32', Int32Array, nine(-(2 ** 31), 2 ** 31 - 1)],
  ['decodeUint32', Uint32Array, nine(0, 2 ** 32 - 1)],
] as const;

export default {
  suiteName: 'Stored values',
  tests: [
    ...integers.map(([decode, Stored, values]) => ({
      name: `${decode} to both ends of its range`,
      decode,
      stored: new Stored(values),
      expect: values,
    })),
    {
      name: 'a bias centres unsigned values',
      decode: 'decodeUint16',
      stored: Uint16Array.of(0, 32768, 65535),
      bias: -32768,
      expect: [-32768, 0, 32767],
    },
    {
      name: 'signed, in 64 bits',
      decode: 'decodeInt64',
      stored: BigInt64Array.of(-(2n ** 63n), 5n),
      expect: [-(2 ** 63), 5],
    },
    {
      name: 'unsigned, in 64 bits',
      decode: 'decodeUint64',
      stored: BigUint64Array.of(2n ** 63n, 5n),
      expect: [2 ** 63, 5],
    },
    {
      name: 'doubles round to singles',
      decode: 'decodeFloat64',
      stored: Float64Array.of(0.1, 1e300, NaN),
      expect: [0.1, Infinity, NaN],
    },
    {
      name: 'IBM floats are a fraction times a power of 16',
      decode: 'decodeIbm32',
      stored: Uint32Array.of(0x41100000, 0xc276a000, 0x40280000, 0, 0x60100000),
      expect: [1, -118.625, 0.15625, 0, 16 ** 31],
    },
    {
      name: 'integers are scaled, rounded and clamped, and NaN is 0',
      encodeInt16: [0.14, 0.16, -0.16, 4000, -4000, Infinity, NaN, 1, 2],
      scale: 10,
      expect: [1, 2, -2, 32767, -32768, 32767, 0, 10, 20],
    },
    ...[2, 4, 8].map((width) => ({
      name: `values of ${width} bytes are reversed`,
      swap: upTo(24),
      width,
      expect: upTo(24).map((i) => i - (i % width) + (width - 1 - (i % width))),
    })),
    {
      name: 'rows become columns, beyond the last whole tile too',
      transpose: upTo(5).map((row) => upTo(6).map((column) => 10 * row + column)),
      expect: upTo(6).flatMap((column) => upTo(5).map((row) => 10 * row + column)),
    },
  ],
} satisfies Suite<typeof run>;
