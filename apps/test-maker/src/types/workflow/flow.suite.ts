import type { Suite } from '../../suite';
import type { run } from './maker';
import { at, errors, inputs, node, out, task, valid, values, wires } from './shorthand';

const adders = (...ids: string[]): object[] => ids.map((id) => task(id, 'add'));
const [list, i, j] = [values('list', [1, 2]), node('i', 'iterator'), node('j', 'iterator')];
const all = node('all', 'aggregator');

export default {
  suiteName: 'Cycles, loops and warnings',
  tests: [
    {
      name: 'an edge from a node to itself',
      nodes: adders('x'),
      edges: wires('x.sum > x.a'),
      expect: errors(at('x', 'cycle', /"x" → "x"\.$/)),
    },
    {
      name: 'a cycle names its own nodes, and not those before or after it',
      nodes: adders('after', 'y', 'before', 'x', 'z'),
      edges: wires(
        'x.sum > y.a',
        'y.sum > z.a',
        'z.sum > x.a',
        'z.sum > after.a',
        'before.sum > x.b',
      ),
      expect: errors(at('y', 'cycle', /: "y" → "z" → "x" → "y"\.$/)),
    },
    {
      name: 'two cycles are two findings',
      nodes: adders('p', 'q', 'x', 'y'),
      edges: wires('p.sum > q.a', 'q.sum > p.a', 'x.sum > y.a', 'y.sum > x.a'),
      expect: errors(at('p', 'cycle'), at('x', 'cycle')),
    },
    {
      name: 'a long cycle is cut short',
      nodes: adders('n0'),
      edges: wires('n59.sum > n0.a'),
      chain: 59,
      expect: errors(at('n0', 'cycle', /"n49" → 10 more → "n0"/)),
    },
    {
      name: 'a diamond is no cycle',
      nodes: adders('z', 'x', 'y', 'w'),
      edges: wires('w.sum > x.a', 'w.sum > y.a', 'x.sum > z.a', 'y.sum > z.b'),
      expect: valid,
    },
    {
      name: 'an iterator with no input, and one with two',
      nodes: [list, i, j],
      edges: wires('list > j', 'list > j'),
      expect: errors(at('i', 'missing-input'), at('j', 'many-connections')),
    },
    {
      name: 'a loop within a loop',
      nodes: [list, i, task('t', 'total'), j],
      edges: wires('list > i', 'i > t.all_values', 't.ends > j'),
      expect: errors(at('j', 'bad-loop', /nests in that of "i"/)),
    },
    {
      name: 'a task in two loops',
      nodes: [list, i, j, ...adders('x')],
      edges: wires('list > i', 'list > j', 'i > x.a', 'j > x.b'),
      expect: errors(at('x', 'bad-loop', /"i" and "j"/)),
    },
    {
      name: 'a task that takes both ports of one loop',
      nodes: [list, i, ...adders('x')],
      edges: wires('list > i', 'i.,index > x.a,b'),
      expect: valid,
    },
    {
      name: 'one loop after another',
      nodes: [list, i, all, j, out],
      edges: wires('list > i', 'i > all', 'all.output > j', 'j > out'),
      expect: valid,
    },
    {
      name: 'two loops may end in one sink',
      nodes: [list, i, j, out],
      edges: wires('list > i', 'list > j', 'i > out.x', 'j > out.x'),
      expect: valid,
    },
    {
      name: 'an aggregator that closes a loop and takes more',
      nodes: [list, i, all],
      edges: wires('list > i', 'list > all', 'i > all'),
      expect: errors(at('all', 'bad-loop', /no other input/)),
    },
    {
      name: 'as would one that had to be inserted',
      nodes: [list, i, task('t', 'total')],
      edges: wires('list > i', 'list > t.all_values', 'i > t.all_values'),
      expect: errors(at('t', 'bad-loop', /"all_values"/)),
    },
    {
      name: 'values from outside a loop may be joined within it',
      nodes: [list, i, task('t', 'total')],
      edges: wires('list > i', 'list > t.all_values', 'list > t.all_values', 'i > t.scale'),
      expect: valid,
    },
    {
      name: 'a loop that needs its own result',
      nodes: [all, list, i, task('t', 'total')],
      edges: wires('list > i', 'i > all', 'all.output > t.all_values', 'i > t.scale'),
      expect: errors(at('i', 'bad-loop', /own result/)),
    },
    {
      name: 'an input declared as another type is a warning',
      nodes: [inputs({ Word: 'String', n: 'Long' }), ...adders('x'), out],
      edges: wires('in.n > x.b', 'in.word > x.a', 'in.word > out'),
      expect: { errors: [], warnings: [at(1, 'type-mismatch', /"word".*String.*"a".*DOUBLE/)] },
    },
    {
      name: 'as is a required input with no value',
      nodes: [
        task('x', 'add', { b: 1 }),
        task('y', 'add', { A: 1 }),
        task('z', 'add', { a: null }),
        task('t', 'total'),
        out,
      ],
      edges: wires('x.sum > out', 'y.sum > t.all_values', 'z.sum > out'),
      expect: { errors: [], warnings: [at('x', 'missing-input', /"a"/), at('z', 'missing-input')] },
    },
    {
      name: 'and an aggregator of mixed types',
      nodes: [task('g', 'give'), all, node('numbers', 'aggregator'), list, out],
      edges: wires(
        'g.int,text > all',
        'g.int,doubles > numbers',
        'list > numbers',
        'g.int,text > out',
      ),
      expect: { errors: [], warnings: [at('all', 'type-mismatch', /NUMBER and STRING/)] },
    },
    {
      name: 'and a node that nothing touches, unless it is a comment',
      nodes: [list, out, node('note', 'comment')],
      edges: [],
      expect: { errors: [], warnings: [at('list', 'unconnected'), at('out', 'unconnected')] },
    },
    {
      name: 'a workflow of one node has nothing to connect',
      nodes: [task('x', 'add', { a: 1 }), node('note', 'comment')],
      edges: [],
      expect: { errors: [], warnings: [] },
    },
  ],
} satisfies Suite<typeof run>;
