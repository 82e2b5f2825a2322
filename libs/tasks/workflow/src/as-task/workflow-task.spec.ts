import { defineTask, TaskRegistry } from '@tasks/registry';
import { workflowTask } from '../index';

it('is repeatable only if every task in it is known to be', () => {
  const registry = new TaskRegistry({ path: [] });
  registry.add(defineTask({ name: 'safe', repeatable: true, run: () => ({}) }));
  registry.add(defineTask({ name: 'unsafe', run: () => ({}) }));
  const isRepeatable = (...names) => {
    const nodes = names.map((name) => ({ id: name, type: 'task', task_name: name }));
    return workflowTask('flow', { nodes, edges: [] }, registry).repeatable;
  };
  expect(isRepeatable('safe')).toBe(true);
  expect(isRepeatable('safe', 'unsafe')).toBe(false);
  expect(isRepeatable('safe', 'absent')).toBe(false);
});
