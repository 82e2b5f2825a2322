import { exactly, throws, type Suite } from '../../suite';
import type { run } from './maker';
import { at, inputs, node, out, task, values, wires } from './shorthand';

const link = (from: string, sources: string[], to: string, targets: string[]): object => ({
  from_node: from,
  from_parameters: sources,
  to_node: to,
  to_parameters: targets,
});

const saved = {
  schema: 'envimodel_1.0',
  nodes: [
    { name: 'cloud_7', type: 'pointcloudfile', display_name: 'Scan', location: [3, 4], uris: [] },
    {
      name: 'task_9',
      type: 'task',
      display_name: 'Mine',
      location: [5, 6],
      colour: 'red',
      envitask: { name: 'take', revision: 'Unknown', static_input: { INT: 1 }, cached: true },
    },
    { name: 'view_1', type: 'view', display_name: 'View', location: [7, 8] },
    { name: 'view_2', type: 'view', display_name: 'View', location: [7, 9] },
    { name: 'comment_1', type: 'comment', display_name: 'Note 🙂', location: [0, 0] },
  ],
  edges: [
    { ...link('cloud_7', [''], 'task_9', ['cloud']), bend: 2 },
    link('cloud_7', [''], 'view_1', ['input_point_cloud']),
    link('cloud_7', [''], 'view_2', ['input_point_cloud']),
  ],
};

export default {
  suiteName: 'The .model file',
  tests: [
    {
      name: 'inputs, a task and outputs',
      nodes: [
        inputs({ Depth: 'Double' }),
        {
          ...task('x', 'ADD', { B: 2 }),
          display_name: 'Ignored',
          revision: '2.0.0',
          comment: 'Why',
        },
        out,
      ],
      edges: wires('in.DEPTH > x.A', 'x.Sum > out'),
      expect: {
        model: exactly({
          schema: 'envimodel_1.0',
          nodes: [
            {
              name: 'parameters_1',
              type: 'inputparameters',
              display_name: 'Input Parameters',
              location: [1200, 1640],
              parameters: [{ name: 'depth', type: 'Double' }],
            },
            {
              name: 'task_1',
              type: 'task',
              display_name: 'Add Two Numbers',
              location: [1400, 1490],
              envitask: { name: 'ADD', revision: '2.0.0', static_input: { b: 2 } },
            },
            {
              name: 'parameters_2',
              type: 'outputparameters',
              display_name: 'Output Parameters',
              location: [1600, 1490],
            },
            { name: 'comment_1', type: 'comment', display_name: 'Why', location: [1400, 1400] },
          ],
          edges: [
            link('parameters_1', ['depth'], 'task_1', ['a']),
            link('task_1', ['sum'], 'parameters_2', ['']),
          ],
        }),
      },
    },
    {
      name: 'the other kinds of node',
      nodes: [
        node('words', 'arrayvalues', { value: ['a'], display_name: 'Words' }),
        node('i', 'iterator', { display_name: 'Ignored' }),
        node('all', 'aggregator', { extract: false, revision: '1.1.0' }),
        node('e', 'arrayextractor', { indices: [0] }),
        node('p', 'propertyextractor'),
      ],
      edges: wires(
        'words > i',
        'i > all',
        'all.output > e.input_array',
        'e.output_element > p.input_object',
      ),
      expect: {
        model: {
          nodes: [
            { name: 'values_1', display_name: 'Words', value: ['a'], data_type: 'String' },
            { name: 'iterator_1', display_name: 'Iterator', revision: '1.0.0' },
            { name: 'aggregator_1', extract: 0, revision: '1.1.0' },
            {
              name: 'elementExtractor_1',
              display_name: 'arrayextractor',
              indices: [0],
              envitask: exactly({
                name: 'ExtractElementFromArray',
                static_input: { indices: [0] },
              }),
            },
            { name: 'propertyExtractor_1', revision: '1.0.0', location: [2000, 1490] },
          ],
        },
      },
    },
    {
      name: 'sinks of one type merge, and share the last column in a fixed order',
      nodes: [
        node('v', 'view'),
        task('g', 'give', {}),
        node('w', 'view'),
        node('m', 'datamanager'),
        out,
      ],
      edges: wires('g.raster > v', 'g.vector > w', 'g.raster > m', 'g.int > out'),
      expect: {
        model: {
          nodes: [
            { name: 'view_1', location: [1400, 1790] },
            { name: 'task_1', location: [1200, 1490], envitask: exactly({ name: 'give' }) },
            { name: 'dataManager_1', location: [1400, 1640] },
            { name: 'parameters_1', location: [1400, 1490] },
          ],
          edges: ['view_1', 'view_1', 'dataManager_1', 'parameters_1'].map((to_node) => ({
            to_node,
          })),
        },
      },
    },
    {
      name: 'an inserted aggregator leaves the other pairs of an edge',
      nodes: [task('g', 'give'), values('list', [1]), task('t', 'total')],
      edges: wires('g.int,double > t.allValues,scale', 'list > t.all_values'),
      expect: {
        model: {
          nodes: ['task_1', 'values_1', 'aggregator_1', 'task_2'].map((name) => ({ name })),
          edges: [
            link('task_1', ['double'], 'task_2', ['scale']),
            link('task_1', ['int'], 'aggregator_1', ['']),
            link('values_1', [''], 'aggregator_1', ['']),
            link('aggregator_1', ['output'], 'task_2', ['all_values']),
          ],
        },
      },
    },
    {
      name: 'emoji and control characters go, and other scripts stay',
      nodes: [
        node('in', 'inputparameters', {
          comment: ' 👩‍🔬 Snø 雪 ©2 می\u200Dخ\u0007\u0085 #1 🇳🇴👍🏽1️⃣❄️ ',
          parameters: [{ name: 'a', type: 'INT', display_name: '🌨', description: 'two\nlines' }],
        }),
        node('v', 'view', { comment: '✨' }),
      ],
      edges: wires('in.a > v.input_number'),
      expect: {
        model: {
          nodes: [
            { parameters: [exactly({ name: 'a', type: 'INT', description: 'twolines' })] },
            { type: 'view' },
            { display_name: 'Snø 雪 ©2 می\u200Dخ #1' },
          ],
        },
      },
    },
    {
      name: 'a saved model comes back with its places, sinks, and unknown keys and types',
      ...saved,
      expect: { warnings: [at('cloud_7', 'unknown-node-type')], model: exactly(saved) },
    },
    {
      name: 'but an unknown type does not run',
      ...saved,
      inputs: {},
      expect: throws(/cannot run.*"cloud_7".*"pointcloudfile"/),
    },
    {
      name: 'a newer schema is refused',
      schema: 'envimodel_2.0',
      nodes: [],
      edges: [],
      expect: throws(/envimodel_2\.0.*envimodel_1\.0/),
    },
  ],
} satisfies Suite<typeof run>;
