import { typeInfo } from '@tasks/validate';
import { linksByPort, type Graph, type Link, type Vertex } from '../graph/graph';
import { quote, type Problem } from './findings';

/** Inputs with more connections than they take, or with none where one is needed. */
export function inputProblems({ vertices }: Graph): Problem[] {
  return vertices.flatMap((vertex) => [...crowdedPorts(vertex), ...bareInputs(vertex)]);
}

function crowdedPorts(vertex: Vertex): Problem[] {
  return [...linksByPort(vertex)]
    .filter(([, links]) => links.length > 1 && takesOneValue(links[0]!))
    .map(([port, links]) => ({
      code: 'many-connections',
      node: vertex.node.id,
      cause:
        `The input ${quote(port)} takes one connection, but has ${links.length}, ` +
        `from edges ${links.map(({ edge }) => edge).join(', ')} (zero-based).`,
    }));
}

function takesOneValue({ to: { vertex, parameter } }: Link): boolean {
  if (parameter) return !typeInfo(parameter.type).isArray;
  return ['iterator', 'arrayextractor', 'propertyextractor'].includes(vertex.node.type);
}

function bareInputs({ node, incoming }: Vertex): Problem[] {
  const problem = (cause: string): Problem[] => [{ code: 'missing-input', node: node.id, cause }];
  if (node.type === 'iterator' && incoming.length === 0) {
    return problem('An iterator needs exactly one input: the array to go through.');
  }
  const hasIndices = !!node.indices?.length || incoming.some(({ to }) => to.port === 'indices');
  if (node.type !== 'arrayextractor' || hasIndices) return [];
  return problem('An arrayextractor needs "indices", as a field or through an edge.');
}
