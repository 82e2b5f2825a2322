import type { Suite } from '../../suite';
import type { run } from './maker';
import { at, node, out, task, values, wires } from './shorthand';

const loop = (given: object, ...more: string[]): { nodes: unknown; edges: unknown } => ({
  nodes: [values('list', [1, 2]), node('each', 'iterator'), task('t', 'save', given)],
  edges: wires('list > each', 'each > t.value', ...more),
});
const quiet = { errors: [], warnings: [] };

export default {
  suiteName: 'The files that tasks write',
  tests: [
    {
      name: 'a result stays in memory',
      nodes: [task('t', 'save'), out],
      edges: wires('t.stored > out'),
      inputs: {},
      expect: { outputs: { stored: false } },
    },
    {
      name: 'unless an edge takes its path',
      nodes: [task('t', 'save'), out],
      edges: wires('t.stored,path > out'),
      inputs: {},
      expect: { outputs: { stored: true } },
    },
    {
      name: 'one name for every iteration draws a warning',
      ...loop({ URI: 'a.dat' }),
      expect: { errors: [], warnings: [at('t', 'bad-loop', /Every iteration writes "a.dat"/)] },
    },
    {
      name: 'which a run gives too',
      ...loop({ uri: 'a.dat' }),
      inputs: {},
      expect: { warnings: [/Node "t": Every iteration/] },
    },
    ...['', '*', '!', null].map((uri) => ({
      name: `${JSON.stringify(uri)} names no file`,
      ...loop({ uri }),
      expect: quiet,
    })),
    { name: 'nor does other text', ...loop({ label: 'a.dat' }), expect: quiet },
    {
      name: 'an edge overrides the name',
      ...loop({ uri: 'a.dat' }, 'each > t.uri'),
      expect: quiet,
    },
    {
      name: 'outside a loop it is written once',
      nodes: [task('t', 'save', { uri: 'a.dat' })],
      edges: [],
      expect: quiet,
    },
  ],
} satisfies Suite<typeof run>;
