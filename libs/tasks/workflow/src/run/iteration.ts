import { messageOf, type TaskContext, type TaskOptions } from '@tasks/registry';
import { WorkflowError } from '../errors';
import type { End, Vertex } from '../graph/graph';
import { typeName } from '../graph/port-types';
import { quote } from '../validate/findings';
import type { Loop, Plan } from './plan';
import { runStep } from './steps';

/** The live value at an output port, with the type by which it can be dehydrated. */
export interface PortValue {
  node: string;
  port: string;
  type: string;
  value: unknown;
}

/** One turn of a loop. */
export interface Iteration {
  index: number;
  /** The element, the index, and whatever the body reads from outside the loop. */
  inputs: readonly PortValue[];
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
    throw new WorkflowError(`Node ${quote(node.id)}${turn}: ${messageOf(cause)}`, {
      code: 'task-failed',
      cause,
    });
  }
}
