import { throws, type Suite } from '../../suite';
import type { run } from './maker';
import { accepts, gives, refuses, type Case } from './cases';

const typed = (type: string, dehydratedForm: unknown): object => ({ type, dehydratedForm });
const hash = (elements: object, fold_case = false): object => ({ fold_case, elements });
const dries = (name: string, value: unknown, type: string | undefined, result: unknown): Case =>
  gives(`dehydrates ${name}`, { call: 'dehydrate', value, type }, result);
const survives = (
  name: string,
  type: string,
  value: unknown,
  also?: object,
  result = value,
): Case => gives(name, { call: 'roundTrip', type, value, also }, result);
const objects = (name: string, type: string, value: unknown, live: unknown, form = value): Case =>
  gives(name, { call: 'hydrateObjects', type, value }, { live, form });
const ordered = (name: string, value: unknown, keys: string[], also?: object): Case =>
  gives(name, { call: 'keyOrder', type: 'ORDEREDHASH', value, also }, { seen: keys, again: keys });

const inferred: [unknown, string][] = [
  [32767, 'INT'],
  [-32768, 'INT'],
  [32768, 'LONG'],
  [-32769, 'LONG'],
  [-(2 ** 31), 'LONG'],
  [2 ** 31, 'DOUBLE'],
  [-(2 ** 31) - 1, 'DOUBLE'],
  [2n ** 63n - 1n, 'LONG64'],
  [2n ** 63n, 'ULONG64'],
  [0.5, 'DOUBLE'],
  [true, 'BOOLEAN'],
  [['a'], 'STRING'],
  [[1, 40000], 'LONG'],
  [[1, 2n], 'LONG64'],
  [[2n ** 63n, 1], 'ULONG64'],
  [[[1], [0.5]], 'DOUBLE'],
  [[1, 'a'], 'LIST'],
  [[1, [2]], 'LIST'],
  [[1, null], 'LIST'],
  [[], 'LIST'],
  [[{}], 'LIST'],
  [{ real: 1, imaginary: 2 }, 'DCOMPLEX'],
  [{ real: 'a', imaginary: 'b' }, 'HASH'],
  [{ dehydrate: 1 }, 'HASH'],
  [new Uint8Array(1), 'BYTE'],
  [new Int16Array(0), 'INT'],
  [new Uint16Array(1), 'UINT'],
  [new Int32Array(1), 'LONG'],
  [new Uint32Array(1), 'ULONG'],
  [new BigInt64Array(0), 'LONG64'],
  [new BigUint64Array(1), 'ULONG64'],
  [new Float32Array(1), 'FLOAT'],
  [new Float64Array(1), 'DOUBLE'],
];

export default {
  suiteName: 'Hydrate and dehydrate',
  tests: [
    ...inferred.map(([value, type], i) =>
      gives(`infers ${type} (${i})`, { call: 'inferType', value }, type),
    ),
    dries('numbers as themselves', [[1, 2]], undefined, [[1, 2]]),
    dries('text as itself', 'a', undefined, 'a'),
    dries('what JSON lacks as text', [NaN, -Infinity], 'DOUBLEARRAY', ['NaN', '-Infinity']),
    dries('floats in few digits', [0.1, 1 / 3, 0, 1e39].map(Math.fround), 'FLOAT', [
      0.1,
      0.33333334,
      0,
      'Infinity',
    ]),
    dries('doubles in all', 1 / 3, 'DOUBLE', 1 / 3),
    dries('a complex', { real: Math.fround(0.1), imaginary: NaN }, 'COMPLEX', {
      real: 0.1,
      imaginary: 'NaN',
    }),
    dries('a complex array', [{ real: 1, imaginary: 2 }], undefined, { real: [1], imaginary: [2] }),
    dries('a list', ['one', null], 'LIST', {
      elements: [typed('STRING', 'one'), typed('JSON', null)],
    }),
    dries('a hash', { blue: [255, 0, 0] }, undefined, hash({ blue: typed('INT', [255, 0, 0]) })),
    dries('a dictionary', new Map([['a', 1]]), 'DICTIONARY', hash({ a: typed('INT', 1) }, true)),
    dries('a primitive untouched', { one: 1, blue: [255, null] }, 'PRIMITIVE', {
      one: 1,
      blue: [255, null],
    }),
    { name: 'refuses null', call: 'dehydrate', value: null, expect: throws('but got null') },
    {
      name: 'refuses a structure',
      call: 'dehydrate',
      sample: 'structure',
      expect: throws('dehydrate()'),
    },
    gives('objects dehydrate themselves', { call: 'dehydrate', sample: 'points' }, [
      { x: 1 },
      { x: 2 },
    ]),
    gives(
      'also inside JSON',
      { call: 'dehydrate', sample: 'pointInHash', type: 'JSON' },
      { at: { x: 1 } },
    ),
    gives(
      'and inside a hash',
      { call: 'dehydrate', sample: 'pointInHash' },
      hash({ at: typed('POINT', { x: 1 }) }),
    ),
    gives('an object may name its type', { call: 'inferType', sample: 'namedType' }, 'ENVITIME'),
    gives("and use IDL's spelling", { call: 'dehydrate', sample: 'namedType' }, { year: 2005 }),
    gives(
      'a primitive in a list',
      { call: 'dehydrate', sample: 'primitive' },
      { elements: [typed('PRIMITIVE', { one: 1 }), typed('STRING', 'two')] },
    ),

    gives('a scalar type takes an array', { call: 'hydrate', type: 'BYTE', value: [[1.5]] }, [[1]]),
    gives('an array type promotes', { call: 'hydrate', type: 'BYTEARRAY', value: 1 }, [1]),
    gives('an empty array comes back', { call: 'hydrate', type: 'BYTE', value: [] }, []),
    gives(
      'complex parts are paired',
      { call: 'hydrate', type: 'COMPLEX', value: { real: [1], imaginary: [2] } },
      [{ real: 1, imaginary: 2 }],
    ),
    {
      name: 'hydrating checks',
      call: 'hydrate',
      type: 'BYTE',
      value: 256,
      expect: throws('0 to 255'),
    },
    accepts('a plain list', 'LIST', [1, ['a']]),
    accepts(
      'a dehydrated list',
      'LIST',
      { elements: [typed('LONG64', 1), typed('LIST', { elements: [] })] },
      [1n, []],
    ),
    refuses('a scalar for a list', 'LIST', null, 'type'),
    refuses('a hash for a list', 'LIST', {}, 'type'),
    refuses('a list with a bare member', 'LIST', { elements: [typed('INT', 1), null] }, 'type'),
    refuses('a bad member of a list', 'LIST', { elements: [typed('BYTE', 256)] }, 'test_overflow'),
    accepts('a plain hash', 'HASH', { a: 1, A: 2, 'b c': 3, fold_case: true }),
    accepts('a Map', 'ORDEREDHASH', new Map([[1, 'a']]), { 1: 'a' }),
    accepts('a dehydrated hash', 'HASH', hash({ a: typed('INT', 1.5), A: typed('INT', 2) }), {
      a: 1,
      A: 2,
    }),
    accepts('"elements" beside other keys is plain', 'HASH', { elements: {}, more: 1 }),
    accepts('"elements" with a bare member is plain', 'HASH', {
      elements: { a: typed('INT', 1), b: { type: 'INT' } },
    }),
    accepts('and with a type that is no name', 'HASH', {
      elements: { a: { type: 1, dehydratedForm: 1 } },
    }),
    accepts('and when it is no object', 'HASH', { elements: 1 }),
    refuses('an array for a hash', 'HASH', [1], 'type'),
    refuses('a bad member of a hash', 'HASH', hash({ a: typed('INT', 'x') }), 'type'),
    refuses('keys that fold to one', 'DICTIONARY', { a: 1, A: 2 }, 'type'),
    ...['1a', 'a b'].map((key) =>
      refuses(`the key ${key}`, 'DICTIONARY', { ok: 1, [key]: 1 }, 'type'),
    ),
    gives(
      'a dictionary ignores case',
      { call: 'readHash', type: 'DICTIONARY', value: { _Key$1: 1 }, also: '_KEY$1' },
      1,
    ),
    gives(
      'fold_case too',
      { call: 'readHash', type: 'HASH', value: hash({ a: typed('INT', 1) }, true), also: 'A' },
      1,
    ),
    gives(
      'a hash does not',
      { call: 'readHash', type: 'HASH', value: { a: 1 }, also: 'A' },
      undefined,
    ),
    gives(
      'a caseless key',
      { call: 'caseless', value: { z: 0, Key: 1 }, also: 'kEY' },
      {
        has: true,
        value: 1,
        text: '[object Object]',
        set: [
          ['z', 0],
          ['Key', 'set'],
        ],
        deleted: ['z'],
      },
    ),
    gives(
      'a new caseless key',
      { call: 'caseless', value: {}, also: 'a' },
      { has: false, value: undefined, text: '[object Object]', set: [['a', 'set']], deleted: [] },
    ),
    {
      name: 'an exact key wins',
      call: 'caseless',
      value: { a: 1, A: 2 },
      also: 'A',
      expect: { value: 2 },
    },

    survives('a list keeps its types', 'LIST', {
      elements: [typed('BYTE', 1), typed('FLOAT', 0.1)],
    }),
    survives('a hash keeps its types and case rule', 'HASH', hash({ a: typed('UINT', [1]) }, true)),
    survives('a hash keeps __proto__', 'HASH', hash({ ['__proto__']: typed('BYTE', 1) })),
    survives(
      'a member that no longer fits',
      'HASH',
      hash({ a: typed('BYTE', 1), b: typed('BYTE', 1) }),
      { a: 300, b: 0.5 },
      hash({ a: typed('INT', 300), b: typed('DOUBLE', 0.5) }),
    ),

    objects('a registered class', 'POINT', { x: 1 }, 'Point 1'),
    objects('from text', 'POINT', '2', 'Point 2', { x: 2 }),
    objects('an array of them', 'POINTARRAY', [{ x: 1 }, { x: 2 }], ['Point 1', 'Point 2']),
    objects('an unregistered class passes through', 'OTHER', { x: 1 }, { x: 1 }),
    objects('numbers pass through', 'INT', 1, 1),
    objects(
      'a class with hooks',
      'TAGARRAY',
      ['a', 'live b'],
      ['live a', 'live b'],
      ['dry a', 'dry b'],
    ),
    objects('objects in a list', 'LIST', { elements: [typed('POINT', { x: 1 })] }, ['Point 1']),
    objects(
      'objects in a hash',
      'HASH',
      hash({ a: typed('TAG', 'x') }, true),
      { a: 'live x' },
      hash({ a: typed('TAG', 'dry x') }, true),
    ),
    objects(
      'a plain hash has none',
      'HASH',
      { a: { x: 1 } },
      { a: { x: 1 } },
      hash({ a: typed('HASH', hash({ x: typed('INT', 1) })) }),
    ),
    gives(
      'a live object stays',
      { call: 'hydrateObjects', type: 'POINT', sample: 'point' },
      { live: 'Point 1', form: { x: 1 } },
    ),
    gives(
      'so does a record with a Dehydrate method',
      { call: 'hydrateObjects', type: 'POINT', sample: 'dryable' },
      { live: { x: 'kept', Dehydrate: 'a function' }, form: { x: 1 } },
    ),
    gives(
      'only live objects are dehydrated',
      { call: 'dehydrateObjects', type: 'TAGARRAY', value: ['a', null] },
      ['a', null],
    ),

    ordered('keys that look like integers keep their order', '{"2020":1,"mean":2,"1999":3,"7":4}', [
      '2020',
      'mean',
      '1999',
      '7',
    ]),
    ordered(
      'as do those of a Map',
      new Map([
        ['2', 1],
        ['1', 1],
      ]),
      ['2', '1'],
    ),
    ordered(
      'a deleted key is gone, and an added one is last',
      '{"9":1,"8":2,"7":3}',
      ['9', '7', '1'],
      { deleted: '8', added: { 1: 4 } },
    ),
  ],
} satisfies Suite<typeof run>;
