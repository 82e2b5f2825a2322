import { findParameter, sameName } from '@tasks/validate';
import { needsEdge, type Graph, type Vertex } from '../graph/graph';
import { findLoops } from '../graph/loops';
import { familyOf, fits } from '../graph/type-match';
import { quote, type Problem } from './findings';

/** What real workflows get away with, but is more often a mistake. */
export function warningsOf({ vertices }: Graph): Problem[] {
  const steps = vertices.filter(({ node }) => node.type !== 'comment');
  const isAlone = ({ incoming, outgoing }: Vertex): boolean =>
    steps.length > 1 && incoming.length + outgoing.length === 0;
  return [
    ...steps.flatMap((vertex) => [...misdeclared(vertex), ...unset(vertex), ...mixed(vertex)]),
    ...steps.filter(isAlone).map(({ node }): Problem => ({
      code: 'unconnected',
      node: node.id,
      cause: 'No edge enters or leaves it.',
    })),
  ];
}

/** Tasks in a loop whose output has a fixed name, so that each iteration meets the last one's. */
export function sharedOutputs(graph: Graph): Problem[] {
  return [...findLoops(graph).keys()].flatMap(({ node, task, incoming }) =>
    Object.entries(node.static_input ?? {}).flatMap(([name, value]): Problem[] => {
      const input = findParameter(task?.parameters ?? [], name);
      const isWritten =
        input && task!.parameters.some(({ uriParam = '' }) => sameName(uriParam, input.name));
      // ENVI writes `*` for no file, and `!` for a temporary one.
      const isFixed = typeof value === 'string' && !['', '*', '!'].includes(value);
      if (!isWritten || !isFixed || incoming.some(({ to }) => to.parameter === input)) return [];
      const cause = `Every iteration writes ${quote(value)}. Feed ${quote(name)} by an edge, or leave it out for generated names.`;
      return [{ code: 'bad-loop', node: node.id, cause }];
    }),
  );
}

function misdeclared({ node, outgoing }: Vertex): Problem[] {
  if (node.type !== 'inputparameters') return [];
  const types = new Map(node.parameters!.map(({ name, type }) => [name.toLowerCase(), type]));
  return outgoing.flatMap(({ edge, from, to }) => {
    const declared = types.get(from.port)!;
    if (!to.parameter || fits(declared, to.parameter.type)) return [];
    const cause =
      `The input ${quote(from.port)} is declared as ${declared}, ` +
      `but ${quote(to.port)} takes ${to.parameter.type}.`;
    return [{ code: 'type-mismatch', edge, cause }];
  });
}

function unset(vertex: Vertex): Problem[] {
  const fed = new Set(vertex.incoming.map(({ to }) => to.parameter));
  return (vertex.task?.parameters ?? [])
    .filter((parameter) => !fed.has(parameter) && needsEdge(vertex, parameter))
    .map(({ name }) => ({
      code: 'missing-input',
      node: vertex.node.id,
      cause: `The required input ${quote(name.toLowerCase())} has no edge, static value or default.`,
    }));
}

function mixed({ node, incoming }: Vertex): Problem[] {
  if (node.type !== 'aggregator') return [];
  const types = incoming.flatMap(({ from }) => from.parameter?.type ?? []);
  const families = [...new Set(types.map(familyOf))];
  const cause = `Its inputs should be of one type, but are ${families.join(' and ')}.`;
  return families.length > 1 ? [{ code: 'type-mismatch', node: node.id, cause }] : [];
}
