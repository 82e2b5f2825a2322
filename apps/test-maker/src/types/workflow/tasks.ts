import { defineTask, TaskRegistry } from '@tasks/registry';
import { registerVariableTask } from '@tasks/variables';
import { registerWorkflows } from '@tasks/workflow';

/** Every type that a case connects, each as a port of the same name. */
const portTypes = {
  int: 'INT',
  double: 'DOUBLE',
  complex: 'COMPLEX',
  doubles: 'DOUBLEARRAY',
  text: 'STRING',
  texts: 'STRINGARRAY',
  uri: 'ENVIURI',
  flag: 'BOOLEAN',
  hash: 'HASH',
  any: 'PRIMITIVE',
  raster: 'ENVIRASTER',
  rasters: 'ENVIRASTERARRAY',
  vector: 'ENVIVECTOR',
  series: 'ENVIRASTERSERIES',
  notes: 'ENVIANNOTATIONSET',
  cloud: 'ENVIPOINTCLOUD',
};
const typedPorts = Object.fromEntries(
  Object.entries(portTypes).map(([name, type]) => [name, { type }]),
);

/** A registry of small tasks. `calls` gets the name of each as it runs. */
export function createRegistry(calls: string[]): TaskRegistry {
  const registry = new TaskRegistry({ path: [] });
  registerWorkflows(registry);
  registerVariableTask(registry);
  const tasks = [
    defineTask({ name: 'give', displayName: 'Give', outputs: typedPorts, run: () => ({}) }),
    defineTask({ name: 'take', displayName: 'Take', inputs: typedPorts, run: () => ({}) }),
    defineTask({
      name: 'Add',
      displayName: 'Add Two Numbers',
      inputs: {
        A: { type: 'DOUBLE', required: true },
        B: { type: 'DOUBLE', required: true, default: 10, max: 100 },
        SECRET: { type: 'DOUBLE', required: true, hidden: true, default: 0 },
      },
      outputs: { SUM: { type: 'DOUBLE', required: true } },
      run: ({ A, B }) => ({ SUM: A + B }),
    }),
    defineTask({
      name: 'total',
      inputs: { all_values: { type: 'DOUBLEARRAY', required: true }, scale: { type: 'DOUBLE' } },
      outputs: { sum: { type: 'DOUBLE' }, count: { type: 'LONG' }, ends: { type: 'DOUBLEARRAY' } },
      run: ({ all_values: values, scale = 1 }) => ({
        sum: scale * values.reduce((sum, value) => sum + value),
        count: values.length,
        ends: Array.of(values[0]!, values.at(-1)!),
      }),
    }),
    defineTask({
      name: 'save',
      inputs: {
        value: { type: 'DOUBLE' },
        label: { type: 'STRING' },
        uri: { type: 'ENVIVIRTUALIZABLEURI', autoExtension: '.dat' },
      },
      outputs: {
        stored: { type: 'BOOLEAN', required: true, uriParam: 'uri' },
        path: { type: 'ENVIURI' },
      },
      run: ({ uri }) => ({ stored: uri !== '*', path: 'somewhere' }),
    }),
    defineTask({
      name: 'log',
      inputs: { label: { type: 'STRING', required: true }, after: { type: 'JSON' } },
      outputs: { done: { type: 'JSON' } },
      run: ({ label }) => ({ done: calls.push(label) }),
    }),
  ];
  for (const task of tasks) registry.add(task);
  return registry;
}
