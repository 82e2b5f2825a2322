import { messageOf, type TaskContext, type TaskOptions } from '@tasks/registry';
import { findParameter, hydrateObjects, showValue, typeInfo } from '@tasks/validate';
import { linksByPort, type Link, type Vertex } from '../graph/graph';
import { kindOf } from '../graph/node-kinds';
import { quote } from '../validate/findings';
import { propertyOf } from './properties';

/** The values at a node's output ports, by name in lower case. */
export type PortValues = ReadonlyMap<string, unknown>;

export interface StepRun {
  /** The value that a link brings; `undefined` if its source was not set. */
  valueOf: (link: Link) => unknown;
  context: TaskContext;
  onProgress: TaskOptions['onProgress'];
}

/** Runs a task, an extractor or a source of values. */
export async function runStep(vertex: Vertex, run: StepRun): Promise<PortValues> {
  const { node, outgoing } = vertex;
  if (vertex.task) return runTask(vertex, run);
  switch (node.type) {
    case 'arrayextractor': {
      const indices = inputAt(vertex, 'indices', run, node.indices);
      return new Map([['output_element', pick(inputAt(vertex, 'input_array', run), indices)]]);
    }
    case 'propertyextractor': {
      const object = inputAt(vertex, 'input_object', run);
      return new Map(outgoing.map(({ from: { port } }) => [port, propertyOf(object, port)]));
    }
    case 'arrayvalues':
      return new Map([['', structuredClone(node.value)]]);
    default:
      return new Map([['', await openSource(vertex, run.context)]]);
  }
}

/** The value at an input that takes one connection, and must have a value. */
export function inputAt(
  { incoming }: Vertex,
  port: string,
  { valueOf }: Pick<StepRun, 'valueOf'>,
  fallback?: unknown,
): unknown {
  const link = incoming.find(({ to }) => to.port === port);
  const value = (link && valueOf(link)) ?? fallback;
  if (value === undefined) throw new Error(`Its ${port || 'input'} has no value.`);
  return value;
}

/** An array's elements. Any other value counts as an array of one. */
export function elementsOf(value: unknown): readonly unknown[] {
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  return Array.isArray(value) ? value : [value];
}

/** What an aggregator makes of its inputs. One that was not set adds nothing. */
export function aggregate(values: readonly unknown[], extract: boolean): unknown[] {
  const present = values.filter((value) => value !== undefined);
  return extract ? present.flatMap(elementsOf) : present;
}

async function runTask(vertex: Vertex, run: StepRun): Promise<PortValues> {
  const { node, task } = vertex;
  const inputs = new Map(
    Object.entries(node.static_input ?? {}).map(([name, value]) => [
      findParameter(task!.parameters, name)!.name,
      // A task may change what it is given, and the next iteration must not see that.
      structuredClone(value),
    ]),
  );
  for (const links of linksByPort(vertex).values()) {
    const values = links.map(run.valueOf);
    const value = links.length > 1 ? aggregate(values, true) : values[0];
    if (value !== undefined) inputs.set(links[0]!.to.parameter!.name, value);
  }
  // A path that an edge takes away must lead to a file.
  const givesPath = vertex.outgoing.some(
    ({ from }) => typeInfo(from.parameter?.type ?? '').kind === 'uri',
  );
  const options = { onProgress: run.onProgress, keepInMemory: !givesPath };
  const outputs = await run.context
    .run(task!, Object.fromEntries(inputs), options)
    .catch((error: unknown) => {
      throw withUnsetInputs(error, vertex, run);
    });
  return new Map(Object.entries(outputs).map(([name, value]) => [name.toLowerCase(), value]));
}

/** A task that needs one of two inputs names its own, where the user knows only the workflow's. */
function withUnsetInputs(error: unknown, { incoming }: Vertex, { valueOf }: StepRun): unknown {
  const message = messageOf(error);
  const words = message.toLowerCase().split(/\W+/);
  const hints = incoming
    .filter((link) => link.from.vertex.node.type === 'inputparameters')
    .filter((link) => valueOf(link) === undefined && words.includes(link.to.port))
    .map(({ from, to }) => `The workflow's input ${quote(from.port)} sets ${to.port}.`);
  return hints.length === 0 ? error : new Error([message, ...hints].join(' '), { cause: error });
}

function pick(array: unknown, indices: unknown): unknown {
  const elements = elementsOf(array);
  const picked = elementsOf(indices).map((index) => {
    const at = typeof index === 'bigint' ? Number(index) : index;
    if (typeof at === 'number' && at in elements) return elements[at];
    throw new Error(`Index ${showValue(index)} is outside the array of ${elements.length}.`);
  });
  return picked.length === 1 ? picked[0] : picked;
}

/** One file gives a value, and several an array. */
function openSource({ node }: Vertex, context: TaskContext): Promise<unknown> {
  const type = kindOf(node.type).opens!;
  // ENVI writes an unset dataset as `{}` or `[]`.
  const isSet = (item: unknown): boolean => Object.keys(item ?? {}).length > 0;
  const items = elementsOf(node.uris ?? node.datasets).filter(isSet);
  if (items.length === 0) throw new Error('It names no file. List some in its "uris".');
  const value = items.length === 1 ? items[0] : items;
  return hydrateObjects(value, type, context);
}
