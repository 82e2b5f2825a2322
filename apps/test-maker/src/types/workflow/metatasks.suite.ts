import { throws, type Suite } from '../../suite';
import type { run } from './maker';
import { node, out, wires } from './shorthand';

const metatask = (steps: object): object => ({
  name: 'inner',
  schema: 'envitask_3.1',
  base_class: 'ENVIMETATASK',
  parameters: [
    { name: 'VALUES', type: 'DOUBLEARRAY', dimensions: '[*]', direction: 'INPUT' },
    { name: 'STEP', type: 'DOUBLE', direction: 'INPUT', default: 5 },
    { name: 'DAG', type: 'ENVIMETATASKDAG', direction: 'INPUT', hidden: true, default: steps },
    { name: 'RESULT', type: 'DOUBLEARRAY', dimensions: '[*]', direction: 'OUTPUT' },
  ],
});

/** A workflow that runs a metatask on the values 1, 2 and 3. */
const embedding = (
  steps: object,
): { nodes: object[]; edges: object[]; inputs: Record<string, unknown> } => ({
  nodes: [
    node('m', 'anonymoustask', { task_name: metatask(steps), static_input: { values: [1, 2, 3] } }),
    out,
  ],
  edges: wires('m.result > out'),
  inputs: {},
});

const aggregator = {
  base_class: 'ENVIINPUTTOLISTTASK',
  parameters: [{ name: 'Extract', value: true }],
};
const total = { name: 'total', external_input: { all_values: 'VALUES' } };
const add = { name: 'add', external_input: { a: 'ITERATE_VALUES', b: 'EXTERNAL_PARAMETER_0' } };
const loop = (body: object): object => ({
  name: { routine: 'ENVIUnrollMetatask' },
  static_input: { input_metatask: metatask(body) },
  internal_input: { iterate_values: 'first.ends' },
  external_input: { EXTERNAL_PARAMETER_0: 'STEP' },
});

export default {
  suiteName: 'Metatasks',
  tests: [
    {
      name: 'steps run by their inputs, in whatever order they are listed',
      ...embedding({
        last: {
          name: 'add',
          static_input: { b: 1 },
          internal_input: { a: 'First.SUM' },
          output: { sum: 'RESULT' },
        },
        first: total,
      }),
      expect: { outputs: { result: [7] } },
    },
    {
      name: 'an aggregator takes its inputs by number',
      ...embedding({
        first: total,
        all: {
          name: aggregator,
          internal_input: { input10: 'first.sum', input2: 'first.ends' },
          external_input: { input0: 'STEP' },
          static_input: { input1: 0 },
          output: { output: 'RESULT' },
        },
      }),
      expect: { outputs: { result: [5, 0, 1, 3, 6] } },
    },
    {
      name: 'a loop whose body has its aggregator',
      ...embedding({
        first: total,
        each: {
          ...loop({
            add,
            all: {
              name: aggregator,
              internal_input: { input0: 'add.sum' },
              output: { output: 'EXTERNAL_PARAMETER_1' },
            },
          }),
          output: { EXTERNAL_PARAMETER_1: 'result' },
        },
      }),
      expect: { outputs: { result: [6, 8] } },
    },
    {
      name: 'a loop without one, whose output an earlier entry takes',
      ...embedding({
        last: {
          name: 'total',
          internal_input: { all_values: 'each.sums' },
          output: { sum: 'RESULT' },
        },
        first: total,
        each: loop({ add: { ...add, output: { sum: 'SUMS' } } }),
      }),
      expect: { outputs: { result: [14] } },
    },
    {
      name: 'a step that is a metatask',
      ...embedding({
        nested: {
          name: metatask({ first: { ...total, output: { ends: 'RESULT' } } }),
          external_input: { values: 'VALUES' },
          output: { result: 'RESULT' },
        },
      }),
      expect: { outputs: { result: [1, 3] } },
    },
    {
      name: 'a source that is not step.parameter',
      ...embedding({ last: { name: 'add', internal_input: { a: 'first' } } }),
      expect: throws(/inner.*"last".*"first"/),
    },
    {
      name: 'a parameter that the metatask lacks',
      ...embedding({ last: { name: 'add', external_input: { a: 'DEPTH' } } }),
      expect: throws(/inner.*"last".*depth/),
    },
  ],
} satisfies Suite<typeof run>;
