import type { Finding, FindingCode, WorkflowEdge, WorkflowNode } from '@tasks/workflow';

export function node(id: string, type: string, keys: object = {}): WorkflowNode {
  return { id, type, ...keys };
}

export function task(id: string, task_name: string, static_input?: object): WorkflowNode {
  return node(id, 'task', { task_name, ...(static_input && { static_input }) });
}

/** The node `in`, with inputs of these names and types. */
export function inputs(types: Record<string, string>): WorkflowNode {
  const parameters = Object.entries(types).map(([name, type]) => ({ name, type }));
  return node('in', 'inputparameters', { parameters });
}

export function values(id: string, value: unknown[]): WorkflowNode {
  return node(id, 'arrayvalues', { value, data_type: 'Double' });
}

export const out = node('out', 'outputparameters');

/** Edges from text: `'a.x,y > b.p,q'`. A node with no dot after it means its unnamed port. */
export function wires(...texts: string[]): WorkflowEdge[] {
  return texts.map((text) => {
    const [source, target] = text.split(' > ').map((end) => end.split('.'));
    const ports = (end: string[]): string[] => (end[1] ?? '').split(',');
    return {
      from: source![0]!,
      from_parameters: ports(source!),
      to: target![0]!,
      to_parameters: ports(target!),
    };
  });
}

type Expected = Omit<Partial<Finding>, 'message'> & { message?: RegExp };

/** A finding at a node, by its id, or at an edge, by its index. */
export function at(place: string | number, code: FindingCode, message?: RegExp): Expected {
  const where = typeof place === 'string' ? { node: place } : { edge: place };
  return { code, ...where, ...(message && { message }) };
}

export function errors(...expected: Expected[]): { errors: Expected[]; warnings: [] } {
  return { errors: expected, warnings: [] };
}

export const valid = { errors: [] };
