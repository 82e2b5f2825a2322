import { isRecord } from '@tasks/validate';
import { isTaskType } from '../graph/node-kinds';
import type { Workflow, WorkflowEdge, WorkflowNode } from '../workflow';
import { defined, modelSchema, type Model, type ModelEdge, type ModelNode } from './model';

/**
 * The nodes and edges of a `.model` file's JSON. Names become ids; locations, comment nodes and
 * unknown keys and types are kept. What is malformed is left for `validateWorkflow` to report.
 */
export function fromModel({ schema, nodes, edges, ...others }: Model): Workflow {
  return { ...others, nodes: nodes.map(ifRecord(readNode)), edges: edges.map(ifRecord(readEdge)) };
}

/** The reverse of {@link fromModel}. */
export function restoreModel(
  nodes: readonly WorkflowNode[],
  edges: readonly WorkflowEdge[],
): Model {
  const model = { schema: modelSchema, nodes: nodes.map(writeNode), edges: edges.map(writeEdge) };
  return structuredClone(model);
}

function ifRecord<From, To>(read: (item: From) => To): (item: From) => To {
  return (item) => (isRecord(item) ? read(item) : (item as unknown as To));
}

function readNode({ name: id, envitask, ...keys }: ModelNode): WorkflowNode {
  if (!isRecord(envitask)) return defined({ id, ...keys, envitask });
  if (!isTaskType(keys.type)) {
    const { indices } = isRecord(envitask.static_input) ? envitask.static_input : keys;
    return defined({ id, indices, ...keys, envitask }) as WorkflowNode;
  }
  const { name: task_name, revision, static_input, ...rest } = envitask;
  const unknown = Object.keys(rest).length > 0 ? rest : undefined;
  const task = defined({ task_name, revision, static_input, envitask: unknown });
  return { id, ...keys, ...task } as WorkflowNode;
}

function writeNode({ id: name, ...keys }: WorkflowNode): ModelNode {
  const { envitask, indices } = keys;
  const kept = isRecord(envitask) ? envitask : {};
  if (keys.type === 'arrayextractor' && indices) {
    return { name, ...keys, envitask: { ...kept, static_input: { indices } } } as ModelNode;
  }
  if (!isTaskType(keys.type)) return { name, ...keys } as ModelNode;
  const { task_name, revision, static_input, ...rest } = keys;
  const task = defined({ ...kept, name: task_name, revision, static_input });
  return { name, ...rest, envitask: task } as ModelNode;
}

function readEdge({ from_node: from, to_node: to, ...keys }: ModelEdge): WorkflowEdge {
  return { from, to, ...keys };
}

function writeEdge({ from: from_node, to: to_node, ...keys }: WorkflowEdge): ModelEdge {
  return { from_node, to_node, ...keys };
}
