import type { TaskContext, TaskOptions, TaskRegistry, Values } from '@tasks/registry';
import {
  checkValues,
  dehydrate,
  dehydrateObjects,
  findParameter,
  hydrateObjects,
  typeInfo,
  type Parameter,
} from '@tasks/validate';
import { inputsOf } from '../graph/boundary';
import type { Workflow } from '../workflow';
import { Execution, type WorkflowResult } from './execution';
import { planWorkflow } from './plan';
import type { PortValues } from './steps';

/**
 * Checks a workflow and its inputs, and runs it. Values pass from task to task as they are, so that
 * lazy ones stream. The first failure stops the run, and names its node and iteration.
 *
 * @example
 * const { outputs } = await runWorkflow(readWorkflow('sum.json'), { a: 1, b: 2 }, registry);
 */
export async function runWorkflow(
  workflow: Workflow,
  inputs: Readonly<Values>,
  registry: TaskRegistry,
  options: TaskOptions = {},
): Promise<WorkflowResult> {
  const plan = await planWorkflow(workflow, registry);
  const context = registry.createContext(options);
  const accepted = await acceptInputs(inputsOf(plan.graph), inputs, context);
  return new Execution(plan, context).run(accepted);
}

/** A result as data that is ready for `stringifyJson`. A raster with no URL is written to a file. */
export async function dehydrateResult(
  { outputs, types, displayed }: WorkflowResult,
  context: TaskContext,
): Promise<WorkflowResult> {
  const plain = async (value: unknown, type: string): Promise<unknown> =>
    dehydrate(await dehydrateObjects(value, type, context), type);
  const entries: [string, unknown][] = [];
  for (const [name, value] of Object.entries(outputs)) {
    entries.push([name, await plain(value, types[name]!)]);
  }
  const shown = [];
  for (const item of displayed) shown.push({ ...item, value: await plain(item.value, item.type) });
  return { outputs: Object.fromEntries(entries), types, displayed: shown };
}

async function acceptInputs(
  parameters: readonly Parameter[],
  given: Readonly<Values>,
  context: TaskContext,
): Promise<PortValues> {
  // No task takes an empty array, but a loop does.
  const empty = Object.entries(given).flatMap(([name, value]) =>
    Array.isArray(value) && value.length === 0 ? (findParameter(parameters, name) ?? []) : [],
  );
  const asList = (parameter: Parameter): Parameter =>
    empty.includes(parameter) && typeInfo(parameter.type).isArray
      ? { ...parameter, type: 'LIST' }
      : parameter;
  const checked = new Map(
    Object.entries(checkValues('The workflow', parameters.map(asList), given)),
  );
  const accepted = new Map<string, unknown>();
  for (const { name, type } of parameters.filter((parameter) => checked.has(parameter.name))) {
    accepted.set(name.toLowerCase(), await hydrateObjects(checked.get(name), type, context));
  }
  return accepted;
}
