import { messageOf, type TaskContext, type TaskOptions } from '@tasks/registry';
import { WorkflowError } from '../errors';
import type { End, Vertex } from '../graph/graph';
import { typeName } from '../graph/port-types';
import { quote } from '../validate/findings';
import type { Workflow } from '../workflow';
import { planWorkflow, type Loop, type Plan } from './plan';
import { runStep } from './steps';

/** The live value at an output port, with the type by which it can be dehydrated. */
export interface PortValue {
  node: string;
  port: string;
  type: string;
  value: unknown;
}

/** One turn of a loop, with all that it takes to run it somewhere else. */
export interface Iteration {
  workflow: Workflow;
  /** The id of the loop's iterator. */
  iterator: string;
  index: number;
  /** The element, the index, and whatever the body reads from outside the loop. */
  inputs: readonly PortValue[];
}

/**
 * Runs a loop's iterations, and gives their results in the same order. It may call `runHere`, or
 * send an iteration to another process that calls {@link runIteration}.
 */
export type LoopRunner = (
  iterations: readonly Iteration[],
  runHere: (iteration: Iteration) => Promise<PortValue[]>,
) => Promise<readonly (readonly PortValue[])[]>;

export const oneAfterAnother: LoopRunner = async (iterations, runHere) => {
  const results: PortValue[][] = [];
  for (const iteration of iterations) results.push(await runHere(iteration));
  return results;
};

/** Runs one iteration by itself, and gives the values that leave its loop. */
export async function runIteration(
  iteration: Iteration,
  context: TaskContext,
): Promise<PortValue[]> {
  const plan = await planWorkflow(iteration.workflow, context.registry);
  const loop = [...plan.loops.values()].find((one) => one.iterator.node.id === iteration.iterator);
  if (loop) return runBody(plan, loop, iteration, context);
  throw new WorkflowError(`The workflow has no iterator ${quote(iteration.iterator)}.`);
}

export async function runBody(
  plan: Plan,
  { body, gives }: Loop,
  { inputs, index }: Iteration,
  context: TaskContext,
  onProgress?: TaskOptions['onProgress'],
): Promise<PortValue[]> {
  const values = new Map(inputs.map(({ node, port, value }) => [keyOf(node, port), value]));
  const valueAt = ({ vertex, port }: End): unknown => values.get(keyOf(vertex.node.id, port));
  for (const [i, vertex] of body.entries()) {
    const outputs = await blaming(vertex, index, context, () =>
      runStep(vertex, {
        valueOf: ({ from }) => valueAt(from),
        context,
        onProgress: share(onProgress, i, body.length),
      }),
    );
    for (const [port, value] of outputs) values.set(keyOf(vertex.node.id, port), value);
  }
  return portValues(plan, gives, valueAt);
}

/** One entry for each port, however many links leave it. */
export function portValues(
  { types }: Plan,
  ends: readonly End[],
  valueAt: (end: End) => unknown,
): PortValue[] {
  const distinct = new Map(ends.map((end) => [keyOf(end.vertex.node.id, end.port), end]));
  return [...distinct.values()].map((end) => ({
    node: end.vertex.node.id,
    port: end.port,
    type: typeName(types.at(end)),
    value: valueAt(end),
  }));
}

export function keyOf(node: string, port: string): string {
  return JSON.stringify([node, port]);
}

/** Reports the progress of one of several equal parts as that of the whole. */
export function share(
  onProgress: TaskOptions['onProgress'],
  part: number,
  parts: number,
): TaskOptions['onProgress'] {
  return onProgress && ((percent, message) => onProgress((100 * part + percent) / parts, message));
}

/** Does a node's work. A failure gets the node's id, and the iteration's index if in a loop. */
export async function blaming<Result>(
  { node }: Vertex,
  index: number | undefined,
  { signal }: TaskContext,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  // Tasks that never wait would otherwise keep an abort from arriving.
  await new Promise((resume) => setImmediate(resume));
  signal.throwIfAborted();
  try {
    return await work();
  } catch (cause) {
    signal.throwIfAborted();
    const turn = index === undefined ? '' : `, iteration ${index}`;
    throw new WorkflowError(`Node ${quote(node.id)}${turn}: ${messageOf(cause)}`, { cause });
  }
}
