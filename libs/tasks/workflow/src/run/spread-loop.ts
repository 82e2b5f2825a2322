import type { PartKind, Spread, TaskContext } from '@tasks/registry';
import {
  dehydrate,
  dehydrateObjects,
  hydrate,
  hydrateObjects,
  isRecord,
  typeInfo,
} from '@tasks/validate';
import { typeName } from '../graph/port-types';
import type { Workflow } from '../workflow';
import { runBody, share, type Iteration, type PortValue } from './iteration';
import { planWorkflow, type Loop, type Plan } from './plan';

interface PackedLoop {
  workflow: Workflow;
  iterator: string;
  /** What the body reads from outside the loop. */
  inputs: PortValue[];
}

export const iterationKind = 'workflow iteration';

/** Runs one iteration of a loop that another process is running. */
export const iterationPart: PartKind = {
  async run({ workflow, iterator, inputs }: PackedLoop, own: Iteration, context) {
    const plan = await planWorkflow(workflow, context.registry);
    const loop = [...plan.loops.values()].find((one) => one.iterator.node.id === iterator)!;
    const iteration = { ...own, inputs: await unpack([...inputs, ...own.inputs], context) };
    return pack(await runBody(plan, loop, iteration, context), context);
  },
};

/** Whether a loop has work to share, and all that enters and leaves it survives being JSON. */
export function canSpread(
  { types }: Plan,
  { body, gives }: Loop,
  iterations: readonly Iteration[],
  { classes }: TaskContext,
): boolean {
  const isOpaque = (type: string): boolean => {
    const { kind, element } = typeInfo(type);
    return kind === 'class' && !classes.has(element);
  };
  const canEnter = ({ type, value }: PortValue): boolean =>
    (typeInfo(type).kind !== 'json' && !isOpaque(type)) || isPlain(value);
  return (
    iterations.length > 1 &&
    body.some(({ task }) => task) &&
    !gives.some((end) => isOpaque(typeName(types.at(end)))) &&
    iterations.every(({ inputs }) => inputs.every(canEnter))
  );
}

/** Runs a loop's iterations wherever the host has room, and gives their results in order. */
export async function spreadLoop(
  plan: Plan,
  loop: Loop,
  iterations: readonly Iteration[],
  context: TaskContext & { spread: Spread },
): Promise<PortValue[][]> {
  const iterator = loop.iterator.node.id;
  const varies = ({ node }: PortValue): boolean => node === iterator;
  const fixed = iterations[0]!.inputs.filter((input) => !varies(input));
  const common = { workflow: plan.workflow, iterator, inputs: await pack(fixed, context) };
  const each: Iteration[] = [];
  for (const { index, inputs } of iterations) {
    each.push({ index, inputs: await pack(inputs.filter(varies), context) });
  }
  const results: PortValue[][] = [];
  let done = 0;
  const keep = (index: number, values: PortValue[]): void => {
    results[index] = values;
    context.progress((100 * ++done) / each.length, `${done} of ${each.length} iterations done`);
  };
  await context.spread({
    kind: iterationKind,
    repeatable: loop.body.every(({ task }) => task?.repeatable ?? true),
    common: common satisfies PackedLoop,
    each,
    async runHere(index) {
      const onProgress = share(context.progress, done, each.length);
      keep(index, await runBody(plan, loop, iterations[index]!, context, onProgress));
    },
    accept: async (index, result) => keep(index, await unpack(result as PortValue[], context)),
  });
  return results;
}

function pack(values: readonly PortValue[], context: TaskContext): Promise<PortValue[]> {
  return convert(values, async (value, type) =>
    dehydrate(await dehydrateObjects(value, type, context), type),
  );
}

function unpack(values: readonly PortValue[], context: TaskContext): Promise<PortValue[]> {
  return convert(values, (form, type) =>
    hydrateObjects(typeInfo(type).kind === 'class' ? form : hydrate(form, type), type, context),
  );
}

/** What is unset, null or empty has no other form. */
async function convert(
  values: readonly PortValue[],
  change: (value: unknown, type: string) => Promise<unknown>,
): Promise<PortValue[]> {
  const changed: PortValue[] = [];
  for (const port of values) {
    const { value, type } = port;
    const isEmpty = value === undefined || value === null || (value as unknown[]).length === 0;
    changed.push(isEmpty ? port : { ...port, value: await change(value, type) });
  }
  return changed;
}

function isPlain(value: unknown): boolean {
  if (Array.isArray(value) || isRecord(value)) return Object.values(value).every(isPlain);
  if (typeof value === 'number') return Number.isFinite(value);
  return value === null || ['undefined', 'string', 'boolean', 'bigint'].includes(typeof value);
}
