import { throws, type Suite } from '../../suite';
import type { run } from './maker';
import { gives, type Case } from './cases';

const reads = (type: string, value: string, result: unknown = value): Case =>
  gives(`${type} ${JSON.stringify(value)}`, { call: 'parseValue', type, value }, result);
const parses = (value: string, result: unknown): Case =>
  gives(`parses ${JSON.stringify(value)}`, { call: 'parseJson', value }, result);
const rejects = (value: string, line: number, column: number): Case => ({
  name: `rejects ${JSON.stringify(value)}`,
  call: 'parseJson',
  value,
  also: 'a.task',
  expect: throws(`a.task: line ${line}, column ${column}: `),
});
const writes = (name: string, value: unknown, result: string, also?: number): Case =>
  gives(`writes ${name}`, { call: 'stringifyJson', value, also }, result);

export default {
  suiteName: 'Text and JSON',
  tests: [
    reads('INT', '007', 7),
    reads('INT', ' +12 ', 12),
    reads('INT', '1e3', 1000),
    reads('DOUBLE', '.25', 0.25),
    reads('DOUBLE', '-05.25E-10', -5.25e-10),
    reads('DOUBLE', '5.', 5),
    reads('LONG64', '+9007199254740993', 9007199254740993n),
    ...['0x10', '1,5', '65%', '', 'NaN', '1e999', '-1e999', 'x1'].map((text) =>
      reads('DOUBLE', text),
    ),
    reads('INT', '[1]', [1]),
    reads('INT', 'null', null),
    reads('STRING', 'null', null),
    reads('DOUBLE', '+.5e3', 500),
    reads('ENVIROI', '007'),
    reads('BOOLEAN', 'TRUE', true),
    reads('BOOLEAN', 'false', false),
    reads('BOOLEAN', '1', true),
    reads('BOOLEAN', '0', false),
    reads('BOOLEAN', 'yes'),
    ...['007', 'true', '[1]', " 'a'", "'a' ", "'a' or 'b'", '"a" or "b"', '"a'].map((text) =>
      reads('STRING', text),
    ),
    reads('ENVIURI', '12'),
    reads('STRING', "'a b'", 'a b'),
    reads('STRING', '"a\\"b"', 'a"b'),
    reads('STRING', '"C:\\data"', 'C:\\data'),
    reads('STRING', '"null"', 'null'),
    reads('ENVIRASTER', "'a.dat'", 'a.dat'),
    reads('ENVIRASTER', '{"url":"a"}', { url: 'a' }),
    reads('INTARRAY', ' [[1],[2]]', [[1], [2]]),
    reads('INTARRAY', '1, 2', [1, 2]),
    reads('INTARRAY', '[1,'),
    reads('INTARRAY', '', []),
    reads('STRINGARRAY', 'a, b[1]', ['a', 'b[1]']),
    reads('STRINGARRAY', "'a, b'", ['a, b']),
    reads('STRINGARRAY', '"a, b"', ['a, b']),
    reads('STRINGARRAY', "'a','b'", ['a', 'b']),
    reads('STRINGARRAY', '"a","b"', ['a', 'b']),
    reads('COMPLEXARRAY', '{"real":[1],"imaginary":[2]}', { real: [1], imaginary: [2] }),

    parses('\uFEFF {"a" :\t[true, false,null] ,"b":{},\r\n"c":[]} ', {
      a: [true, false, null],
      b: {},
      c: [],
    }),
    parses('[0,-10.25,1e+10,25E-2]', [0, -10.25, 1e10, 0.25]),
    parses('[9007199254740991,9007199254740992,-9007199254740993.00,1e20,9007199254740993.5]', [
      9007199254740991,
      9007199254740992n,
      -9007199254740993n,
      1e20,
      9007199254740994,
    ]),
    parses('"\\u00e9\\n\\/ å\uFEFF"', 'é\n/ å\uFEFF'),
    parses('{"__proto__":{"a":1},"toString":2}', { ['__proto__']: { a: 1 }, toString: 2 }),
    parses('{"a":1,"a":1}', { a: 1 }),
    rejects('', 1, 1),
    rejects('{\n  "a": 1,\n}', 3, 1),
    rejects('[1,\r\n2\r3]', 3, 1),
    rejects('{"a" 1}', 1, 6),
    rejects('{"a":1 "b":2}', 1, 8),
    rejects('{"a":1,"a":2}', 1, 8),
    rejects('[01]', 1, 3),
    rejects('1 1', 1, 3),
    rejects('"C:\\data"', 1, 4),
    rejects('"\\u12"', 1, 2),
    rejects('"a\nb"', 1, 3),
    rejects('[1e999]', 1, 2),
    rejects('[-1e999]', 1, 2),
    rejects('['.repeat(65), 1, 65),
    rejects('{"":'.repeat(65), 1, 257),
    { name: 'no source', call: 'parseJson', value: 'x', expect: throws('JSON: line 1') },
    gives('16 MB', { call: 'parsePadded', value: 2 ** 24 }, 1),
    {
      name: 'a byte more',
      call: 'parsePadded',
      value: 2 ** 24 + 1,
      expect: throws('limit of 16 MB'),
    },

    writes('every digit', [2n ** 64n - 1n, 0.1], '[18446744073709551615,0.1]'),
    writes('what JSON lacks', [NaN, -Infinity, undefined, null], '["NaN","-Infinity",null,null]'),
    writes(
      'an object',
      { 'a"': 'b\n', gone: undefined, t: true, toJSON: 1 },
      '{"a\\"":"b\\n","t":true,"toJSON":1}',
    ),
    writes('collections', new Map([[1, new Uint8Array([2])]]), '{"1":[2]}'),
    writes('a date', new Date(0), '"1970-01-01T00:00:00.000Z"'),
    writes('indented', { a: [1, 2], b: {} }, JSON.stringify({ a: [1, 2], b: {} }, null, 2), 2),
    gives('writes no function', { call: 'stringifyJson', sample: 'withFunction' }, '{"kept":1}'),
    gives("writes an instance's fields", { call: 'stringifyJson', sample: 'point' }, '{"x":1}'),
  ],
} satisfies Suite<typeof run>;
