import type { Suite } from '../../suite';
import type { run } from './maker';
import { at, errors, inputs, node, out, task, valid, wires } from './shorthand';

const badFields: [type: string, keys: object, field: string][] = [
  ['view', { display_name: 7 }, 'display_name'],
  ['view', { comment: ['a'] }, 'comment'],
  ['view', { revision: 1 }, 'revision'],
  ['view', { location: [1, 'up'] }, 'location'],
  ['view', { location: '1,2' }, 'location'],
  ['', {}, 'type'],
  ['task', { task_name: 5 }, 'task_name'],
  ['task', { task_name: 'add', static_input: [] }, 'static_input'],
  ['anonymoustask', { task_name: 'add' }, 'task_name'],
  ['anonymoustask', { task_name: {}, static_input: 1 }, 'static_input'],
  ['inputparameters', {}, 'parameters'],
  ['inputparameters', { parameters: [{ name: 'a', type: 'INT' }, 'b'] }, 'parameters'],
  ['inputparameters', { parameters: [{ type: 'INT' }] }, 'name'],
  ['inputparameters', { parameters: [{ name: 'a' }] }, 'type'],
  ['inputparameters', { parameters: [{ name: 'a', type: 'INT', description: 1 }] }, 'description'],
  [
    'inputparameters',
    { parameters: [{ name: 'a', type: 'INT', display_name: 1 }] },
    'display_name',
  ],
  ['arrayvalues', {}, 'value'],
  ['arrayvalues', { value: 'a' }, 'value'],
  ['arrayvalues', { value: [1], data_type: 'Real' }, 'data_type'],
  ['arrayvalues', { value: ['a'], data_type: 'Double' }, 'value'],
  ['arrayvalues', { value: ['a'], data_type: 'Float' }, 'value'],
  ['arrayvalues', { value: [1.5], data_type: 'Long Integer' }, 'value'],
  ['arrayvalues', { value: [40_000], data_type: 'Integer' }, 'value'],
  ['arrayvalues', { value: [-1], data_type: 'Unsigned Integer' }, 'value'],
  ['aggregator', { extract: 'yes' }, 'extract'],
  ['arrayextractor', { indices: [0, -1] }, 'indices'],
  ['arrayextractor', { indices: [0.5] }, 'indices'],
  ['arrayextractor', { indices: 0 }, 'indices'],
  ['rasterfile', { uris: 'a.dat' }, 'uris'],
  ['rasterfile', { uris: [1] }, 'uris'],
];

const pair = [task('g', 'give'), task('t', 'take')];
const [edge] = wires('g.int > t.int');
const badEdges: [string, object][] = [
  ['from', { from: 1 }],
  ['to', { to: '' }],
  ['from_parameters', { from_parameters: 'int' }],
  ['to_parameters', { to_parameters: [null] }],
];

export default {
  suiteName: 'The shape of nodes and edges',
  tests: [
    { name: 'an empty workflow is valid', nodes: [], edges: [], expect: valid },
    { name: 'nodes that are no list', nodes: {}, edges: [], expect: errors({ code: 'bad-node' }) },
    {
      name: 'edges that are no list',
      nodes: [],
      edges: null,
      expect: errors({ code: 'bad-edge' }),
    },
    {
      name: 'a node that is no object goes by its index',
      nodes: [out, null],
      edges: [],
      expect: errors({ code: 'bad-node', message: /^Node 1 \(zero-based\): .* not null/ }),
    },
    {
      name: 'as does one with no id',
      nodes: [{ type: 'view' }],
      edges: [],
      expect: errors({ code: 'bad-node', message: /^Node 0 .*"id".* missing/ }),
    },
    ...badFields.map(([type, keys, field]) => ({
      name: `a node of type "${type}" with ${JSON.stringify(keys)}`,
      nodes: [node('n', type, keys)],
      edges: [],
      expect: errors(at('n', 'bad-node', new RegExp(`"${field}" must`))),
    })),
    ...badEdges.map(([field, keys]) => ({
      name: `an edge with ${JSON.stringify(keys)}`,
      nodes: pair,
      edges: [edge, { ...edge, ...keys }],
      expect: errors(at(1, 'bad-edge', new RegExp(`"${field}" must`))),
    })),
    {
      name: 'nodes are reported before edges',
      nodes: [node('n', 'arrayvalues')],
      edges: ['a to b'],
      expect: errors(at('n', 'bad-node'), at(0, 'bad-edge')),
    },
    {
      name: 'every legal form of a field',
      nodes: [
        node('a', 'arrayvalues', { value: [], data_type: 'Integer' }),
        node('b', 'arrayvalues', { value: [1, 'x'] }),
        node('c', 'aggregator', { extract: false }),
        node('d', 'aggregator', { extract: 0 }),
        node('e', 'arrayextractor', { indices: [0, 2] }),
        node('f', 'stringfile', { uris: null }),
        node('g', 'rasterfile', { uris: ['C:\\data\\a.dat'] }),
      ],
      edges: [],
      expect: valid,
    },
    {
      name: 'null is the same as leaving a field out',
      nodes: [
        node('a', 'arrayvalues', { value: ['x'], data_type: null, comment: null, location: null }),
        node('b', 'iterator', { revision: null }),
      ],
      edges: wires('a > b'),
      expect: { errors: [], model: { nodes: [{ data_type: 'String' }, { revision: '1.0.0' }] } },
    },
    {
      name: 'an unknown type gets the nearest',
      nodes: [node('n', 'iterater')],
      edges: [],
      expect: errors(at('n', 'unknown-node-type', /"iterater".*"iterator"/)),
    },
    {
      name: 'a type that every object has as a property is unknown',
      nodes: [node('n', 'constructor')],
      edges: [],
      expect: errors(at('n', 'unknown-node-type')),
    },
    {
      name: 'two nodes with one id, whose edges then mean nothing',
      nodes: [task('x', 'give'), task('x', 'take'), out],
      edges: wires('x.int > x.int'),
      expect: errors(at('x', 'duplicate-id')),
    },
    {
      name: 'ids that every object has as properties',
      nodes: [task('__proto__', 'give'), task('constructor', 'take')],
      edges: wires('__proto__.int > constructor.int'),
      expect: valid,
    },
    {
      name: 'inputs whose names differ only in case',
      nodes: [inputs({ depth: 'DOUBLE', width: 'DOUBLE', DEPTH: 'INT' })],
      edges: [],
      expect: errors(at('in', 'duplicate-input', /"DEPTH"/)),
    },
    {
      name: 'a task node with no task, one with an unknown task, and bad static inputs, in that order',
      nodes: [task('c', 'add', { b: 101, sum: 1, bee: 2 }), node('a', 'task'), task('b', 'totl')],
      edges: [],
      expect: errors(
        at('a', 'bad-node', /task_name/),
        at('b', 'unknown-task', /"totl".*total/),
        at('c', 'bad-static-input', /B must be at most 100/),
        at('c', 'bad-static-input', /SUM is an output/),
        at('c', 'bad-static-input', /"bee"/),
      ),
    },
    {
      name: 'an embedded task that is no definition',
      nodes: [node('n', 'anonymoustask', { task_name: { schema: 'idltask_9' } })],
      edges: [],
      expect: errors(at('n', 'bad-task', /idltask_9/)),
    },
    {
      name: 'after an edge to nowhere, edges are checked for nothing else',
      nodes: [...pair, task('u', 'nothing')],
      edges: wires('g.text > t.int', 'toString.int > t.int', 'g.int > there.int', 'a > b'),
      expect: errors(
        at('u', 'unknown-task'),
        at(1, 'unknown-node', /"from" is "toString"/),
        at(2, 'unknown-node', /"to" is "there"/),
        at(3, 'unknown-node', /"a"/),
        at(3, 'unknown-node', /"b"/),
      ),
    },
    {
      name: '10,001 nodes are past the limit',
      nodes: [task('n0', 'add', { a: 0 })],
      edges: [],
      chain: 10_000,
      expect: errors({ code: 'over-limit', message: /10001.*10000/ }),
    },
    {
      name: 'an unknown task does not hide the faults of edges',
      nodes: [...pair, task('u', 'nothing')],
      edges: wires('g.text > t.int'),
      expect: errors(at('u', 'unknown-task'), at(0, 'type-mismatch')),
    },
    {
      name: 'values of the type String are passed on as they are',
      nodes: [node('n', 'arrayvalues', { value: ['a', 1], data_type: 'String' })],
      edges: [],
      expect: valid,
    },
    {
      name: 'a misspelt key draws a warning',
      nodes: [node('n', 'task', { task_name: 'take', static_inputs: { int: 1 }, Comment: 'x' })],
      edges: [],
      expect: {
        errors: [],
        warnings: [
          at('n', 'unknown-key', /"static_inputs".*Did you mean "static_input"/),
          at('n', 'unknown-key', /"Comment".*"comment"/),
        ],
      },
    },
    ...['parameters', 'inputs', 'inputParameters'].map((key) => ({
      name: `so does ${key} on a task`,
      nodes: [node('n', 'task', { task_name: 'take', static_input: {}, [key]: { int: 1 } })],
      edges: [],
      expect: { warnings: [at('n', 'unknown-key', /Did you mean "static_input"/)] },
    })),
    {
      name: 'a run warns of it too',
      nodes: [node('n', 'task', { task_name: 'take', staticInput: { int: 1 } })],
      edges: [],
      inputs: {},
      expect: { warnings: [/"staticInput" is not known/] },
    },
    {
      name: "a key of one's own draws none, even beside one like it",
      nodes: [node('n', 'task', { task_name: 'take', owner: 'x', task_names: ['take'] })],
      edges: [],
      expect: { errors: [], warnings: [] },
    },
  ],
} satisfies Suite<typeof run>;
