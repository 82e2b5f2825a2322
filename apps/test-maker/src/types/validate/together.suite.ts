import { throws, type Suite } from '../../suite';
import type { run } from './maker';
import { gives, type Case } from './cases';
import type { Declared } from './maker';

const parameters: Declared[] = [
  { name: 'window_length', type: 'INT', required: true, min: 2 },
  { name: 'GAIN', type: 'INT', default: 1.5 },
  { name: 'note', type: 'STRING' },
  { name: 'secret', type: 'INT', hidden: true, required: true },
  { name: 'result', type: 'INT', direction: 'output', required: true, default: 0 },
];
const usual = [
  ['window_length', 5],
  ['GAIN', 1],
];

const passes = (name: string, value: object, result: unknown, own = parameters): Case =>
  gives(name, { call: 'checkValues', parameters: own, value }, result);
const fails = (name: string, value: object, rules: string[], own = parameters): Case => ({
  name,
  call: 'checkValues',
  parameters: own,
  value,
  expect: throws({
    code: 'bad-parameter',
    message: /^task: /,
    faults: rules.map((rule) => ({ rule })),
  }),
});
const near = (value: string, also: string[], result: string[]): Case =>
  gives(`near ${value}`, { call: 'nearestNames', value, also }, result);
const shows = (name: string, value: unknown, result: string): Case =>
  gives(`shows ${name}`, { call: 'showValue', value }, result);
const unknowns = (count: number): object =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`k${i}`, 0]));

export default {
  suiteName: 'Inputs given together',
  tests: [
    ...['window_length', 'WINDOW_LENGTH', 'window-length', 'windowLength'].map((key) =>
      passes(`spelled ${key}`, { [key]: 5 }, usual),
    ),
    passes(
      'a digit before a capital',
      { band2Name: 1 },
      [['band2_name', 1]],
      [{ name: 'band2_name', type: 'INT' }],
    ),
    passes('in declared order', { gain: 3, window_length: 5 }, [
      ['window_length', 5],
      ['GAIN', 3],
    ]),
    passes(
      'null and undefined are unset',
      { window_length: 5, gain: null, note: undefined },
      usual,
    ),
    passes(
      'unless null is allowed',
      { p: null },
      [['p', null]],
      [{ type: 'ENVIROI', allowNull: true }],
    ),
    passes('a hidden default', {}, [['p', 4]], [{ type: 'INT', hidden: true, default: 4 }]),
    passes(
      'an advisory default is not applied',
      {},
      [],
      [{ type: 'INT', advisory: true, default: 4 }],
    ),
    passes(
      '__proto__ is a name',
      { ['__proto__']: 1 },
      [['__proto__', 1]],
      [{ name: '__proto__', type: 'INT' }],
    ),
    gives(
      'only what is given',
      { call: 'checkValues', parameters, value: { note: 'a' }, also: { partial: true } },
      [['note', 'a']],
    ),
    fails('a missing input', {}, ['required']),
    fails(
      'constructor is not given by inheritance',
      {},
      ['required'],
      [{ name: 'constructor', type: 'INT', required: true }],
    ),
    fails('a bad value is not also missing', { window_length: 1 }, ['min']),
    fails('all faults at once', { gian: 1, note: 2, secret: 3, result: 4 }, [
      'unknown',
      'type',
      'hidden',
      'direction',
      'required',
    ]),
    fails('two spellings', { window_length: 5, windowLength: 5 }, ['repeated']),
    fails('nothing is near', { window_length: 5, zzz: 1 }, ['unknown']),
    fails(
      'two are near',
      { ab: 1 },
      ['unknown'],
      [
        { name: 'abc', type: 'INT' },
        { name: 'abd', type: 'INT' },
      ],
    ),
    fails('twenty faults are listed', unknowns(20), Array<string>(20).fill('unknown'), []),
    fails('and no more', unknowns(22), Array<string>(22).fill('unknown'), []),

    near('dewwow', ['agc', 'dewow', 'dewow'], ['dewow']),
    near('gian', ['gain'], ['gain']),
    near('agin', ['gain', 'aign', 'gani'], ['gain', 'aign']),
    near('DC-Re moval', ['dc_removal'], ['dc_removal']),
    near('a_b-c d', ['abcd'], ['abcd']),
    near(
      'mean',
      ['subtract_mean_trace', 'mean_trace', 'bean'],
      ['bean', 'mean_trace', 'subtract_mean_trace'],
    ),
    near('agc_filter', ['agc', 'ag'], ['agc']),
    near('ag', ['agc_filter', 'g', 'xag'], ['g', 'xag']),
    near(
      'abcdef',
      ['abcxyz', 'abcdxy', 'abcdex', 'abcdef', 'cdef', 'xxcdef'],
      ['abcdef', 'abcdex', 'abcdxy'],
    ),
    near('abcde', ['abcxy', 'xyabc', 'bcdex', 'bxcde'], []),
    near('abcdefghijklmno', ['abcdefghijkwxyz', 'abcdefghijklxyz'], ['abcdefghijklxyz']),
    near('uvwxyz', ['uvwxyzabc', 'uvwxab', 'vuwxzy', 'wuvxzy'], ['uvwxab', 'vuwxzy', 'uvwxyzabc']),

    shows('text in quotes', 'a\n"b"', '"a\\n\\"b\\""'),
    shows('a mix', { a: [1n, null], b: true }, '{"a":[1,null],"b":true}'),
    shows('three levels', [{ a: [[1]] }], '[{"a":[…]}]'),
    shows('80 characters', 'x'.repeat(78), `"${'x'.repeat(78)}"`),
    shows('no more', 'x'.repeat(79), `"${'x'.repeat(79)}…`),
    gives('shows a function', { call: 'showValue', sample: 'function' }, 'a function'),
  ],
} satisfies Suite<typeof run>;
