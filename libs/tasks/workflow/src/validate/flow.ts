import { linksByPort, type Graph, type Vertex } from '../graph/graph';
import {
  collects,
  findLoops,
  loopsFeeding,
  successorsOf,
  successorsOfSteps,
  type Loops,
} from '../graph/loops';
import { findCycles } from '../graph/order';
import { quote, type Problem } from './findings';

const mostNamed = 50;

/** Cycles; where there are none, loops that cannot be run. */
export function flowProblems(graph: Graph): Problem[] {
  const cycles = findCycles(successorsOf(graph)).map((cycle): Problem => ({
    code: 'cycle',
    node: graph.vertices[cycle[0]!]!.node.id,
    cause: `It is on a cycle: ${describeCycle(cycle, graph)}.`,
  }));
  if (cycles.length > 0) return cycles;
  const loops = findLoops(graph);
  const problems = graph.vertices.flatMap((vertex) =>
    loopFaults(vertex, loops).map((cause): Problem => ({
      code: 'bad-loop',
      node: vertex.node.id,
      cause,
    })),
  );
  return problems.length > 0 ? problems : circularLoops(graph, loops);
}

function describeCycle(cycle: readonly number[], { vertices }: Graph): string {
  const names = cycle.map((index) => quote(vertices[index]!.node.id));
  const rest = names.splice(mostNamed);
  return [...names, ...(rest.length > 0 ? [`${rest.length} more`] : []), names[0]].join(' → ');
}

function loopFaults(vertex: Vertex, loops: Loops): string[] {
  const { node, incoming } = vertex;
  const [first, second] = loopsFeeding(vertex, loops).map(({ node: { id } }) => quote(id));
  if (first === undefined) return [];
  const remedy = 'Close one with an aggregator first, or make the inner one a workflow of its own.';
  if (node.type === 'iterator') return [`Its loop nests in that of ${first}. ${remedy}`];
  if (node.type === 'aggregator' && incoming.length > 1) {
    return [`It closes the loop of ${first}, and so can take no other input.`];
  }
  if (collects(vertex)) return [];
  if (second !== undefined) return [`It is in the loops of ${first} and ${second}. ${remedy}`];
  // Several connections to one input stand for an aggregator, which would close the loop.
  return [...linksByPort(vertex)]
    .filter(([, links]) => links.length > 1 && links.some(({ from }) => loops.has(from.vertex)))
    .map(
      ([port]) =>
        `Its input ${quote(port)} cannot join a value of the loop of ${first} with others.`,
    );
}

/** Loops whose bodies need, through an aggregator, what only their last iteration completes. */
function circularLoops(graph: Graph, loops: Loops): Problem[] {
  return findCycles(successorsOfSteps(graph, loops)).map((cycle) => ({
    code: 'bad-loop',
    node: cycle.map((index) => graph.vertices[index]!).find((step) => loops.has(step))!.node.id,
    cause: `Its loop needs its own result: ${describeCycle(cycle, graph)}. Use a second iterator.`,
  }));
}
