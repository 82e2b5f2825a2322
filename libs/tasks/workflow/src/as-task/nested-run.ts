import type { TaskContext, TaskDefinition, Values } from '@tasks/registry';
import { sameName } from '@tasks/validate';
import { WorkflowError } from '../errors';
import { outputsOf } from '../graph/boundary';
import { buildGraph } from '../graph/graph';
import { Execution } from '../run/execution';
import { loadTasks, planWorkflow } from '../run/plan';
import type { Workflow } from '../workflow';
import { metataskWorkflow } from './metatask';

export const metataskClass = 'ENVIMetatask';

/** The workflow behind each task that was made from one. */
export const bodies = new WeakMap<TaskDefinition, Workflow>();

/** Runs a task that is a workflow or a metatask, on the inputs that the registry has prepared. */
export async function runNested(
  task: TaskDefinition,
  inputs: Values,
  context: TaskContext,
): Promise<Values> {
  try {
    await refuseRecursion([task], new Set(), context);
    return await runBodyOf(task, inputs, context);
  } catch (error) {
    if (!(error instanceof WorkflowError)) throw error;
    const { code, findings, cause } = error;
    throw new WorkflowError(`${task.name}: ${error.message}`, { code, findings, cause });
  }
}

async function runBodyOf(
  task: TaskDefinition,
  inputs: Values,
  context: TaskContext,
): Promise<Values> {
  const plan = await planWorkflow(bodyOf(task)!, context.registry);
  const given = new Map(Object.entries(inputs));
  const byName = task.parameters.map(
    ({ name, keyword = name }) => [name.toLowerCase(), given.get(keyword)] as const,
  );
  const { outputs } = await new Execution(plan, context).run(new Map(byName));
  const results = new Map(Object.entries(outputs));
  const declared = task.parameters.filter(({ direction }) => direction === 'output');
  // A published workflow's outputs are in order, but may have been renamed.
  const names = task.run ? [...outputsOf(plan.graph).keys()] : declared.map(({ name }) => name);
  return Object.fromEntries(
    declared.map(({ name, keyword = name }, i) => [keyword, results.get(names[i]!.toLowerCase())]),
  );
}

/** The nodes and edges of a task that is a workflow or a metatask. */
export function bodyOf(task: TaskDefinition): Workflow | undefined {
  if (!bodies.has(task) && sameName(task.baseClass ?? '', metataskClass)) {
    bodies.set(task, metataskWorkflow(task));
  }
  return bodies.get(task);
}

/** A workflow that uses itself would run for ever. `chain` leads from the outermost task. */
async function refuseRecursion(
  chain: readonly TaskDefinition[],
  cleared: Set<TaskDefinition>,
  context: TaskContext,
): Promise<void> {
  const task = chain.at(-1)!;
  const body = bodyOf(task);
  if (!body || cleared.has(task)) return;
  if (chain.indexOf(task) < chain.length - 1) {
    const names = chain.map(({ name }) => name).join(' → ');
    throw new WorkflowError(`A workflow cannot use itself: ${names}. Rename it or the task.`);
  }
  await loadTasks(body, context.registry);
  for (const { task: inner } of buildGraph(body.nodes, [], context.registry).vertices) {
    if (inner) await refuseRecursion([...chain, inner], cleared, context);
  }
  cleared.add(task);
}
