import { messageOf, UnknownTaskError } from '@tasks/registry';
import { checkValues, type ParameterError } from '@tasks/validate';
import type { Graph, Vertex } from '../graph/graph';
import { isTaskType } from '../graph/node-kinds';
import type { WorkflowNode } from '../workflow';
import { quote, type Problem } from './findings';

/** Ids that repeat, and names of inputs that do. */
export function duplicateProblems(nodes: readonly WorkflowNode[]): Problem[] {
  const inputs = nodes
    .filter(({ type }) => type === 'inputparameters')
    .flatMap(({ id, parameters }) => parameters!.map(({ name }) => ({ id, name })));
  return [
    ...repeats(nodes, ({ id }) => id).map(({ id }): Problem => ({
      code: 'duplicate-id',
      node: id,
      cause: 'Another node has the same id.',
    })),
    ...repeats(inputs, ({ name }) => name.toLowerCase()).map(({ id, name }): Problem => ({
      code: 'duplicate-input',
      node: id,
      cause: `The input ${quote(name)} is declared twice. Names ignore letter case.`,
    })),
  ];
}

/** Tasks that cannot be found, then static inputs that their tasks do not take. */
export function taskProblems({ vertices }: Graph): Problem[] {
  const absent = vertices.filter(({ node, task }) => isTaskType(node.type) && !task);
  return [...absent.map(absence), ...vertices.flatMap(staticProblems)];
}

function repeats<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size === seen.add(keyOf(item)).size);
}

function absence({ node: { id: node, task_name }, loadFault }: Vertex): Problem {
  if (!task_name) return { code: 'bad-node', node, cause: 'A task node needs a "task_name".' };
  const code = loadFault instanceof UnknownTaskError ? 'unknown-task' : 'bad-task';
  return { code, node, cause: messageOf(loadFault) };
}

function staticProblems({ node, task }: Vertex): Problem[] {
  if (!task || !node.static_input) return [];
  try {
    checkValues(task.name, task.parameters, node.static_input, { partial: true });
    return [];
  } catch (error) {
    return (error as ParameterError).faults.map(({ message }) => ({
      code: 'bad-static-input',
      node: node.id,
      cause: `In the static_input of ${task.name}: ${message}`,
    }));
  }
}
