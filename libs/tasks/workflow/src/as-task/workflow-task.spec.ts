import { defineTask, TaskRegistry, toTaskFile } from '@tasks/registry';
import { scratchFolder } from '@tools/testing';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { registerWorkflows, workflowTask } from '../index';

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

/** A registry with the workflow `flow` of one task, and `copy.task`, which is `flow` written out. */
function withCopyOfFlow(task_name, static_input) {
  const folder = scratchFolder();
  const nodes = [
    { id: 'only', type: 'task', task_name, static_input },
    { id: 'out', type: 'outputparameters' },
  ];
  const edges = [{ from: 'only', from_parameters: ['seen'], to: 'out', to_parameters: [''] }];
  writeFileSync(join(folder, 'flow.workflow'), JSON.stringify({ nodes, edges }));
  const registry = new TaskRegistry({ path: [folder] });
  registerWorkflows(registry);
  registry.add(
    defineTask({
      name: 'report',
      inputs: { overwrite: { type: 'BOOLEAN', default: false } },
      outputs: { seen: { type: 'BOOLEAN' } },
      run: ({ overwrite }) => ({ seen: overwrite }),
    }),
  );
  writeFileSync(join(folder, 'copy.task'), JSON.stringify(toTaskFile(registry.get('flow'))));
  registry.refresh();
  return registry;
}

it('runs from the task file that it is written out as', async () => {
  expect(await withCopyOfFlow('report').run('copy')).toEqual({ seen: false });
});

it('cannot use the task file whose routine it is', async () => {
  await expect(withCopyOfFlow('copy').run('copy')).rejects.toThrow(/flow.workflow uses it/);
});

it('hands the option overwrite to each task that does not say otherwise', async () => {
  const run = (inputs) => withCopyOfFlow('report', inputs).run('flow', {}, { overwrite: true });
  expect(await run({})).toEqual({ seen: true });
  expect(await run({ OVERWRITE: false })).toEqual({ seen: false });
});
