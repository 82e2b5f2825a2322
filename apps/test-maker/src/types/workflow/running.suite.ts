import { exactly, throws, type Suite } from '../../suite';
import type { run } from './maker';
import { inputs, node, out, task, values, wires } from './shorthand';

const [each, all] = [node('each', 'iterator'), node('all', 'aggregator')];
const gives = (outputs: object): object => ({ outputs: exactly(outputs) });
const logs = (...labels: string[]): object[] =>
  labels.map((label) => task(label, 'log', { label }));

const addToEach = {
  nodes: [inputs({ list: 'DOUBLEARRAY', step: 'DOUBLE' }), each, task('x', 'add'), all, out],
  edges: wires('in.list > each', 'each > x.a', 'in.step > x.b', 'x.sum > all', 'all.output > out'),
};
const pick = (indices: number[]): { nodes: object[]; edges: object[] } => ({
  nodes: [values('list', [5, 6, 7]), node('e', 'arrayextractor', { indices }), out],
  edges: wires('list > e.input_array', 'e.output_element > out.picked'),
});
const ends = (extract: number): { nodes: object[]; edges: object[] } => ({
  nodes: [task('t', 'total', { all_values: [1, 2, 3] }), { ...all, extract }, out],
  edges: wires('t.ends,sum > all', 'all.output > out'),
});
const property = (names: string): { nodes: object[]; edges: object[] } => ({
  nodes: [inputs({ thing: 'HASH' }), node('p', 'propertyextractor'), out],
  edges: wires('in.thing > p.input_object', `p.${names} > out`),
});
const thing = { NClasses: 3, metadata: { 'wavelength units': 'nm', nclasses: 9 } };

export default {
  suiteName: 'Running a workflow',
  tests: [
    {
      name: 'an edge beats a static input, which beats a default',
      nodes: [
        inputs({ n: 'INT' }),
        task('x', 'add', { a: 1 }),
        task('y', 'add', { a: 1, b: 2 }),
        task('z', 'add', { a: 1, B: 2 }),
        out,
      ],
      edges: wires('in.n > z.b', 'x.sum > out', 'y.sum > out', 'z.sum > out'),
      inputs: { N: 3 },
      expect: gives({ sum: 11, sum_2: 3, sum_3: 4 }),
    },
    {
      name: 'nodes run after their sources, and otherwise in the order of the list',
      nodes: logs('a', 'b', 'c', 'd', 'e', 'f', 'g'),
      edges: wires('f.done > a.after', 'd.done > c.after', 'd.done > b.after', 'f.done > e.after'),
      inputs: {},
      expect: { calls: ['d', 'b', 'c', 'f', 'a', 'e', 'g'] },
    },
    {
      name: 'the first of many ready nodes is always next',
      nodes: logs('a', 'b', 'c', 'd', 'e', 'f'),
      edges: wires('b.done > c.after', 'a.done > e.after'),
      inputs: {},
      expect: { calls: ['a', 'b', 'c', 'd', 'e', 'f'] },
    },
    {
      name: 'what does not depend on the iterator runs once, and the body element by element',
      nodes: [
        node('words', 'arrayvalues', { value: ['x', 'y'] }),
        each,
        task('t', 'log'),
        ...logs('next', 'once'),
      ],
      edges: wires('words > each', 'each > t.label', 't.done > next.after', 'once.done > t.after'),
      inputs: {},
      expect: { calls: ['once', 'x', 'next', 'y', 'next'] },
    },
    {
      name: 'a loop is named after the port that it collects',
      ...addToEach,
      inputs: { list: [1, 2, 3], step: 0.5 },
      expect: { ...gives({ sum: [1.5, 2.5, 3.5] }), types: { sum: 'DOUBLEARRAY' } },
    },
    {
      name: 'an input that is not set leaves the default',
      ...addToEach,
      inputs: { list: 1 },
      expect: gives({ sum: [11] }),
    },
    {
      name: 'an empty array aggregates to one',
      ...addToEach,
      inputs: { list: [] },
      expect: gives({ sum: [] }),
    },
    {
      name: 'inputs are checked together',
      ...addToEach,
      inputs: { step: 'big', stpe: 1 },
      expect: throws({ code: 'bad-parameter', message: /"big".*"stpe".*list/ }),
    },
    {
      name: 'a failure names the node and the iteration',
      nodes: [values('list', [1, 200, 300]), each, task('x', 'add', { a: 0 })],
      edges: wires('list > each', 'each > x.b'),
      inputs: {},
      expect: throws(/^Node "x", iteration 1: .*at most 100.*200/),
    },
    {
      name: 'a required input with no value fails',
      nodes: [task('x', 'add')],
      edges: [],
      inputs: {},
      expect: throws(/^Node "x": Add: .*A/),
    },
    {
      name: 'an invalid workflow does not start',
      nodes: [task('x', 'nothing'), task('y', 'nothing')],
      edges: [],
      inputs: {},
      expect: throws(/"x".*1 more/),
    },
    {
      name: 'two arrays are walked together, and a loop that is not closed gives arrays',
      nodes: [
        values('p', [1, 2]),
        values('q', [10, 20]),
        each,
        node('e', 'arrayextractor'),
        task('x', 'add'),
        out,
        node('v', 'view'),
      ],
      edges: wires(
        'p > each',
        'q > e.input_array',
        'each.index > e.indices',
        'each > x.a',
        'e.output_element > x.b',
        'x.sum > out',
        'each.index > out',
        'x.sum > v',
      ),
      inputs: {},
      expect: {
        ...gives({ sum: [11, 22], index: [0, 1] }),
        displayed: [11, 22].map((value) => ({ node: 'v', port: 'input_number', value })),
      },
    },
    {
      name: 'an aggregator takes an array apart',
      ...ends(1),
      inputs: {},
      expect: gives({ ends: [1, 3, 6] }),
    },
    { name: 'or keeps it whole', ...ends(0), inputs: {}, expect: gives({ ends: [[1, 3], 6] }) },
    {
      name: 'several connections join, and a scalar is wrapped',
      nodes: [
        values('list', [1, 2]),
        task('x', 'add', { a: 0 }),
        task('t', 'total'),
        task('u', 'total'),
        out,
      ],
      edges: wires(
        'x.sum > t.all_values',
        'list > t.all_values',
        'x.sum > u.all_values',
        't.ends > out',
        'u.count > out',
      ),
      inputs: {},
      expect: gives({ ends: [10, 2], count: 1 }),
    },
    { name: 'one index gives the element', ...pick([1]), inputs: {}, expect: gives({ picked: 6 }) },
    {
      name: 'several give an array',
      ...pick([2, 0]),
      inputs: {},
      expect: gives({ picked: [7, 5] }),
    },
    { name: 'one out of range fails', ...pick([3]), inputs: {}, expect: throws(/"e".*Index 3/) },
    {
      name: 'properties come before metadata',
      ...property('nclasses,wavelength_units'),
      inputs: { thing },
      expect: gives({ nclasses: 3, wavelength_units: 'nm' }),
    },
    {
      name: 'a property that is absent fails',
      ...property('constructor'),
      inputs: { thing },
      expect: throws(/"p".*no property "constructor"/),
    },
    {
      name: 'one file is a scalar, and several an array',
      nodes: [
        node('a', 'stringfile', { uris: ['x'] }),
        node('b', 'stringfile', { uris: ['x', 'y'] }),
        out,
      ],
      edges: wires('a > out.one', 'b > out.__proto__'),
      inputs: {},
      expect: {
        outputs: (outputs: object) =>
          JSON.stringify(outputs) === '{"one":"x","__proto__":["x","y"]}',
      },
    },
    {
      name: 'no file fails',
      nodes: [node('a', 'rasterfile', { uris: [] })],
      edges: [],
      inputs: {},
      expect: throws(/"a".*no file/),
    },
    {
      name: 'a variable function between two tasks',
      nodes: [
        task('t', 'total', { all_values: [1, 9, 4] }),
        task('f', 'apply_variable_function', { function: 'MEAN' }),
        task('x', 'add'),
        out,
      ],
      edges: wires('t.ends > f.value', 'f.result > x.a', 'x.sum > out'),
      inputs: {},
      expect: gives({ sum: 12.5 }),
    },
    {
      name: 'loops nest through a workflow that is a task',
      published: { add_to_each: addToEach },
      nodes: [
        values('steps', [10, 20]),
        each,
        task('inner', 'add_to_each', { list: [1, 2] }),
        all,
        out,
      ],
      edges: wires('steps > each', 'each > inner.step', 'inner.sum > all', 'all.output > out'),
      inputs: {},
      expect: gives({ sum: [11, 12, 21, 22] }),
    },
    {
      name: 'as a task, an output that has the name of an input gets a number',
      published: { echo: { nodes: [inputs({ x: 'INT' }), out], edges: wires('in.x > out') } },
      nodes: [task('e', 'echo', { x: 4 }), out],
      edges: wires('e.x_2 > out'),
      inputs: {},
      expect: gives({ x_2: 4 }),
    },
    {
      name: 'a workflow that uses itself is refused',
      published: {
        ping: { nodes: [task('x', 'pong')], edges: [] },
        pong: { nodes: [task('x', 'ping')], edges: [] },
      },
      nodes: [task('x', 'ping')],
      edges: [],
      inputs: {},
      expect: throws('ping → pong → ping'),
    },
  ],
} satisfies Suite<typeof run>;
