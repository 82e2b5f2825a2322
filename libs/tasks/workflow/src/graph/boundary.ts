import type { Parameter } from '@tasks/validate';
import { needsEdge, type End, type Graph, type Link, type Vertex } from './graph';

/** A workflow's inputs. One is required if something that it feeds has no other value. */
export function inputsOf({ vertices }: Graph): Parameter[] {
  return vertices.filter(({ node }) => node.type === 'inputparameters').flatMap(declaredBy);
}

/** The links that end in a workflow's outputs, by the name of each output. */
export function outputsOf({ connections }: Graph): Map<string, Link> {
  const links = connections
    .filter(({ to }) => to.node.type === 'outputparameters')
    .flatMap((connection) => connection.links);
  const unique = uniqueNames();
  return new Map(links.map((link) => [unique(link.to.port || nameAt(link.from)), link]));
}

/** Gives back each name, with `_2`, `_3`… added to one that is taken. */
export function uniqueNames(taken: readonly string[] = []): (name: string) => string {
  const counts = new Map(taken.map((name) => [name.toLowerCase(), 1]));
  return (wanted) => {
    let name = wanted;
    while (counts.has(name)) {
      counts.set(wanted, counts.get(wanted)! + 1);
      name = `${wanted}_${counts.get(wanted)!}`;
    }
    counts.set(name, 1);
    return name;
  };
}

function declaredBy({ node, outgoing }: Vertex): Parameter[] {
  const needed = new Set(outgoing.filter(({ to }) => isNeeded(to)).map(({ from }) => from.port));
  return node.parameters!.map((input) => ({
    name: input.name,
    type: input.type.toUpperCase(),
    direction: 'input',
    required: needed.has(input.name.toLowerCase()) && input.default === undefined,
    displayName: input.display_name ?? input.name,
    description: input.description ?? '',
    default: input.default,
  }));
}

function isNeeded({ vertex, parameter }: End): boolean {
  if (parameter) return needsEdge(vertex, parameter);
  return ['iterator', 'arrayextractor', 'propertyextractor'].includes(vertex.node.type);
}

/** An aggregator's output is named after what it collects. */
function nameAt(source: End): string {
  let end = source;
  while (end.vertex.node.type === 'aggregator' && end.vertex.incoming[0]) {
    end = end.vertex.incoming[0].from;
  }
  return end.port || 'output';
}
