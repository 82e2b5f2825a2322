import { throws, type Suite } from '../../suite';
import type { run } from './maker';

const typed: [tname: string, code: number, value: unknown][] = [
  ['BYTE', 1, Uint8Array.of(1)],
  ['INT', 2, [1, 2]],
  ['LONG', 3, [1, 40_000]],
  ['FLOAT', 4, Float32Array.of(1)],
  ['DOUBLE', 5, [1, 0.5]],
  ['STRING', 7, ['a']],
  ['DCOMPLEX', 9, { real: 1, imaginary: 0 }],
  ['UINT', 12, Uint16Array.of(1)],
  ['ULONG', 13, Uint32Array.of(1)],
  ['LONG64', 14, 1n],
  ['ULONG64', 15, 2n ** 63n],
];
const table = [
  [0, 1, 2],
  [3, 4, 5],
];
const ofTable = { length: 6, dim: [3, 2], ndim: 2, min: 0, max: 5, total: 15, mean: 2.5 };
const complex = [
  { real: 3, imaginary: -4 },
  { real: 4, imaginary: 1 },
];

export default {
  suiteName: 'Built-in properties and functions',
  tests: [
    ...typed.flatMap(([tname, code, value]) => [
      { name: `the name of ${tname}`, value, apply: ['tname'], expect: tname },
      { name: `the code of ${tname}`, value, apply: ['TypeCode'], expect: code },
    ]),
    ...Object.entries(ofTable).map(([member, expect]) => ({
      name: `the ${member} of a 3 × 2 array`,
      value: table,
      apply: [member],
      expect,
    })),
    { name: 'a string is one element', value: 'snow', apply: ['length'], expect: 1 },
    { name: 'a scalar has no dimensions', value: 3, apply: ['ndim'], expect: 0 },
    {
      name: '3 × 2 serialises as two rows of three',
      value: Int16Array.of(0, 1, 2, 3, 4, 5),
      options: { dim: [3, 2] },
      apply: ['serialize'],
      expect: '[[0,1,2],[3,4,5]]',
    },
    {
      name: 'dimensions must fit',
      value: [1, 2, 3],
      options: { dim: [2, 2] },
      apply: ['dim'],
      expect: throws('[2,2]'),
    },
    {
      name: 'a stated type',
      value: 1,
      options: { type: 'complex' },
      apply: ['typecode'],
      expect: 6,
    },
    {
      name: 'floats serialise in their shortest form',
      value: Float32Array.of(0.1, NaN),
      apply: ['serialize'],
      expect: '[0.1,"NaN"]',
    },
    {
      name: 'text to numbers to text',
      value: '[1, 2, 6]',
      apply: ['parsejson', 'mean', 'serialize'],
      expect: '3',
    },
    {
      name: 'bad JSON has its place',
      value: '[1,\n2,,]',
      apply: ['parseJson'],
      expect: throws('line 2'),
    },
    {
      name: '64-bit totals are exact',
      value: [2n ** 62n, 1n],
      apply: ['total'],
      expect: 2n ** 62n + 1n,
    },
    { name: 'bytes do not wrap', value: Uint8Array.of(200, 100), apply: ['total'], expect: 300 },
    { name: 'a NaN is not skipped', value: [1.5, NaN, 0], apply: ['min'], expect: NaN },
    {
      name: 'complex numbers compare by magnitude',
      value: complex,
      apply: ['max'],
      expect: complex[0],
    },
    {
      name: 'and average by part',
      value: complex,
      apply: ['mean'],
      expect: { real: 3.5, imaginary: -1.5 },
    },
  ],
} satisfies Suite<typeof run>;
