import { defineTask, TaskRegistry } from '@tasks/registry';
import { runIteration, runWorkflow } from '../index';

const edge = (from, source, to, target) => ({
  from,
  from_parameters: [source],
  to,
  to_parameters: [target],
});

const workflow = {
  nodes: [
    { id: 'in', type: 'inputparameters', parameters: [{ name: 'by', type: 'DOUBLE' }] },
    { id: 'list', type: 'arrayvalues', value: [1, 2, 3], data_type: 'Double' },
    { id: 'each', type: 'iterator' },
    { id: 'scale', type: 'task', task_name: 'scale' },
    { id: 'out', type: 'outputparameters' },
  ],
  edges: [
    edge('list', '', 'each', ''),
    edge('each', '', 'scale', 'value'),
    edge('in', 'by', 'scale', 'by'),
    edge('scale', 'product', 'out', ''),
  ],
};

function registryThat(notice = () => {}) {
  const registry = new TaskRegistry({ path: [] });
  const scale = defineTask({
    name: 'scale',
    inputs: {
      value: { type: 'DOUBLE' },
      by: { type: 'DOUBLE' },
      log: { type: 'ENVIURI', autoExtension: '.txt' },
    },
    outputs: { product: { type: 'DOUBLE', required: true, uriParam: 'log' } },
    run({ value, by, log }, { progress }) {
      notice(log);
      progress(50);
      return { product: value * by };
    },
  });
  registry.add(scale);
  return registry;
}

describe('the iterations of a loop', () => {
  it('can each be sent as JSON to run somewhere else', async () => {
    const [here, there] = [[], []];
    const context = registryThat((log) => there.push(log)).createContext();
    const runLoop = (iterations) =>
      Promise.all(iterations.map((one) => runIteration(JSON.parse(JSON.stringify(one)), context)));
    const registry = registryThat((log) => here.push(log));
    const { outputs } = await runWorkflow(workflow, { by: 10 }, registry, { runLoop });
    expect(outputs).toEqual({ product: [10, 20, 30] });
    expect([here.length, there.length]).toEqual([0, 3]);
  });

  it('get file names of their own, and share the progress', async () => {
    const [logs, percents] = [new Set(), []];
    const onProgress = (percent) => percents.push(Math.round(percent));
    await runWorkflow(
      workflow,
      { by: 1 },
      registryThat((log) => logs.add(log)),
      { onProgress },
    );
    expect(logs.size).toBe(3);
    expect(percents).toEqual([0, 17, 50, 83, 100]);
  });

  it('stop when the signal aborts', async () => {
    const controller = new AbortController();
    let runs = 0;
    const registry = registryThat(() => ++runs === 2 && controller.abort(new Error('enough')));
    const running = runWorkflow(workflow, { by: 1 }, registry, { signal: controller.signal });
    await expect(running).rejects.toThrow(/^enough$/);
    expect(runs).toBe(2);
  });
});
