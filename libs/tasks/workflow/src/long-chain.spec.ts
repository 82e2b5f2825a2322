import { defineTask, TaskRegistry } from '@tasks/registry';
import { createWorkflow, runWorkflow, validateWorkflow } from './index';

const registry = new TaskRegistry({ path: [] });
registry.add(
  defineTask({
    name: 'next',
    inputs: { number: { type: 'LONG', default: 0 } },
    outputs: { result: { type: 'LONG' } },
    run: ({ number }) => ({ result: number + 1 }),
  }),
);

const edge = (from, to) => ({ from, from_parameters: ['result'], to, to_parameters: ['number'] });
const ids = Array.from({ length: 10_000 }, (_, i) => `n${i}`);
const edges = ids.slice(1).map((id, i) => edge(ids[i], id));
const nodes = ids.map((id) =>
  id === 'n9999' ? { id, type: 'outputparameters' } : { id, type: 'task', task_name: 'next' },
);

describe('a chain of 10,000 nodes', () => {
  it('is valid, converts and runs, though it is listed from the end', async () => {
    const reversed = nodes.toReversed();
    expect(validateWorkflow(reversed, edges, registry)).toEqual([]);
    expect(createWorkflow(reversed, edges, registry).nodes.at(-1).name).toBe('task_9999');
    const { outputs } = await runWorkflow({ nodes: reversed, edges }, {}, registry);
    expect(outputs).toEqual({ number: 9999 });
  });

  it('is a cycle once it is closed', () => {
    const findings = validateWorkflow(nodes, [...edges, edge('n9998', 'n0')], registry);
    expect(findings).toMatchObject([{ code: 'cycle', node: 'n0' }]);
  });
});
