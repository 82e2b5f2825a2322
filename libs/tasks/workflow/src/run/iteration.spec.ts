import { defineTask, TaskRegistry } from '@tasks/registry';
import { registerWorkflows, runWorkflow } from '../index';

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
  registerWorkflows(registry);
  return registry;
}

describe('the iterations of a loop', () => {
  /** Sends all iterations but the first to another registry as JSON, the last one first. */
  async function runSpread(flow, inputs) {
    const [here, there] = [[], []];
    const context = registryThat((log) => there.push(log)).createContext();
    const sent = (value) => JSON.parse(JSON.stringify(value));
    const spread = async ({ kind, common, each, runHere, accept }) => {
      const { run } = context.registry.partKinds.get(kind);
      for (let index = each.length - 1; index > 0; index--) {
        await accept(index, sent(await run(sent(common), sent(each[index]), context)));
      }
      await runHere(0);
    };
    const registry = registryThat((log) => here.push(log));
    const { outputs } = await runWorkflow(flow, inputs, registry, { spread });
    return { outputs, runs: [here.length, there.length] };
  }

  it('can be spread over other processes, and keep their order', async () => {
    expect(await runSpread(workflow, { by: -Infinity })).toEqual({
      outputs: { product: [-Infinity, -Infinity, -Infinity] },
      runs: [1, 2],
    });
    expect((await runSpread(workflow, { by: 10 })).outputs).toEqual({ product: [10, 20, 30] });
  });

  it('stay in one process if JSON would change an untyped value', async () => {
    const untyped = structuredClone(workflow);
    untyped.nodes[0].parameters = [{ name: 'by', type: 'JSON' }];
    expect((await runSpread(untyped, { by: Infinity })).runs).toEqual([3, 0]);
    expect((await runSpread(untyped, { by: 2 })).runs).toEqual([1, 2]);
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
