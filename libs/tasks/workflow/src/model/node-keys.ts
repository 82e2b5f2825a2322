import { findParameter } from '@tasks/validate';
import type { Vertex } from '../graph/graph';
import { kindOf } from '../graph/node-kinds';
import type { WorkflowInput } from '../workflow';
import { cleanText } from './clean-text';
import { defined, extractorTask } from './model';

/** A node's `display_name` in a `.model` file. */
export function titleOf({ node, task }: Vertex): string {
  const taskName = typeof node.task_name === 'string' ? node.task_name : undefined;
  const own = cleanText(node.display_name) ?? taskName;
  return kindOf(node.type).title ?? task?.displayName ?? own ?? node.type;
}

/** A node's keys in a `.model` file, beyond the four that all nodes have. */
export function keysOf(vertex: Vertex): object {
  const { type, revision = '1.0.0' } = vertex.node;
  return defined({ ...(kindOf(type).revised && { revision }), ...keysOfType(vertex) });
}

function keysOfType(vertex: Vertex): object {
  const { id, type, display_name, comment, location, ...keys } = vertex.node;
  const { revision, indices } = keys;
  switch (type) {
    case 'task':
    case 'anonymoustask':
      return {
        envitask: defined({ name: keys.task_name, revision, static_input: staticInputOf(vertex) }),
      };
    case 'inputparameters':
      return { parameters: keys.parameters!.map(writeInput) };
    case 'aggregator':
      return { extract: Number(keys.extract ?? 1) };
    case 'arrayvalues':
      return { value: keys.value, data_type: keys.data_type ?? 'String' };
    case 'arrayextractor': {
      const static_input = indices && { indices };
      return { indices, envitask: defined({ name: extractorTask, revision, static_input }) };
    }
    default:
      // The rest either have no keys of their own, or have them just as a file does.
      return kindOf(type).title === undefined ? keys : {};
  }
}

function staticInputOf({ node, task }: Vertex): object | undefined {
  const entries = Object.entries(node.static_input ?? {}).map(([key, value]) => {
    const name = findParameter(task?.parameters ?? [], key)?.name ?? key;
    return [name.toLowerCase(), value] as const;
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function writeInput(input: WorkflowInput): object {
  return defined({
    ...input,
    name: input.name.toLowerCase(),
    display_name: cleanText(input.display_name),
    description: cleanText(input.description),
  });
}
