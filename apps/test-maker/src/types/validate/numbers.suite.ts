import type { Suite } from '../../suite';
import type { run } from './maker';
import { accepts, refuses } from './cases';

const ranges = [
  ['BYTE', 0, 255],
  ['INT', -32768, 32767],
  ['UINT', 0, 65535],
  ['LONG', -2147483648, 2147483647],
  ['ULONG', 0, 4294967295],
  ['LONG64', -9223372036854775808n, 9223372036854775807n],
  ['ULONG64', 0n, 18446744073709551615n],
] as const;
const percent = { type: 'LONG', allowPercent: true, min: 2 };
const open = {
  type: 'DOUBLE',
  min: 0,
  max: 0.3,
  inclusiveMin: false,
  inclusiveMax: false,
  unit: 'm/ns',
};

export default {
  suiteName: 'Numbers',
  tests: [
    ...ranges.flatMap(([type, lowest, highest]) => [
      accepts(`the lowest ${type}`, type, lowest),
      accepts(`the highest ${type}`, type, highest),
      refuses(`below ${type}`, type, BigInt(lowest) - 1n, 'test_overflow'),
      refuses(`above ${type}`, type, BigInt(highest) + 1n, 'test_overflow'),
      accepts(`${type} wraps`, { type, testOverflow: false }, BigInt(highest) + 1n, lowest),
    ]),
    accepts('a fraction is dropped', 'INT', 2.9, 2),
    accepts('toward zero', 'INT', -2.9, -2),
    accepts('before the range is checked', 'BYTE', 255.9, 255),
    accepts('64 bits are always a bigint', 'LONG64', 5, 5n),
    refuses('test_exact refuses a fraction', { type: 'INT', testExact: true }, 2.5, 'test_exact'),
    accepts('test_exact takes a whole number', { type: 'INT', testExact: true }, 2),
    accepts('test_exact takes a bigint', { type: 'LONG64', testExact: true }, 2n),
    refuses('text for an integer', 'INT', '2', 'type'),
    refuses('a boolean for an integer', 'INT', true, 'type'),
    refuses('NaN for an integer', 'INT', NaN, 'type'),
    refuses('text for a double', 'DOUBLE', '2', 'type'),
    accepts('a double keeps its digits', 'DOUBLE', 0.1),
    accepts('a float has 24 bits', 'FLOAT', 16777217, 16777216),
    accepts('a bigint for a double', 'DOUBLE', 10n ** 20n, 1e20),
    refuses('too large for a float', 'FLOAT', 1e39, 'test_overflow'),
    refuses('too large for a double', 'DOUBLE', 10n ** 309n, 'test_overflow'),
    ...[NaN, Infinity, -Infinity].map((n) => accepts(`${n} as text`, 'FLOAT', String(n), n)),

    accepts('at min', { type: 'INT', min: 1, max: 3 }, 1),
    accepts('at max', { type: 'INT', min: 1, max: 3 }, 3),
    refuses('below min', { type: 'INT', min: 1 }, 0, 'min'),
    refuses('above max', { type: 'INT', max: 3 }, 4, 'max'),
    refuses('at an open min', open, 0, 'min'),
    refuses('at an open max', open, 0.3, 'max'),
    accepts('inside an open range', open, 0.1),
    refuses('NaN is above no min', { type: 'DOUBLE', min: 0 }, NaN, 'min'),
    refuses('NaN is below no max', { type: 'DOUBLE', max: 0 }, NaN, 'max'),
    accepts('a float at its max', { type: 'FLOAT', max: 0.1 }, 0.1, Math.fround(0.1)),
    refuses('a float above its max', { type: 'FLOAT', max: 0.1 }, 0.2, 'max'),
    refuses('a double just above', { type: 'DOUBLE', max: 0.1 }, 0.100000001, 'max'),
    refuses('a 64-bit bound is exact', { type: 'LONG64', max: 2n ** 53n }, 2n ** 53n + 1n, 'max'),
    accepts('an advisory range', { type: 'INT', min: 1, advisory: true }, 0),

    ...['0%', '65%', '100%', '12.25%', '.25%', '5.%'].map((p) => accepts(p, percent, p)),
    accepts('a percentage is respelled', percent, '+65 %', '65%'),
    accepts('a number beside percentages', percent, 65),
    refuses('over 100%', percent, '101%', 'max'),
    refuses('under 0%', percent, '-1%', 'min'),
    ...['65', 'a65%', '65%a', '%'].map((p) => refuses(`${p} is no percentage`, percent, p, 'type')),
    refuses('a double says it takes one', { type: 'DOUBLE', allowPercent: true }, 'x', 'type'),
    refuses('a percentage where none is allowed', 'LONG', '65%', 'type'),

    accepts('a complex number', 'DCOMPLEX', { real: 0.1, imaginary: 2 }),
    accepts(
      'COMPLEX is two floats',
      'COMPLEX',
      { imaginary: 16777217, real: 1 },
      { real: 1, imaginary: 16777216 },
    ),
    accepts('a real number for a complex', 'COMPLEX', 3, { real: 3, imaginary: 0 }),
    refuses('half a complex', 'COMPLEX', { real: 1 }, 'type'),
    refuses('null for a complex', 'COMPLEX', null, 'type'),
    refuses('text in a complex', 'COMPLEX', { real: 1, imaginary: 'i' }, 'type'),
  ],
} satisfies Suite<typeof run>;
