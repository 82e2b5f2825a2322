import type { Graph, Vertex } from './graph';
import { sinkTypes } from './node-kinds';
import { topologicalOrder, type Successors } from './order';

/** For each vertex whose outputs change with an iterator, that iterator. It is its own. */
export type Loops = ReadonlyMap<Vertex, Vertex>;

export function successorsOf({ vertices }: Graph): Successors {
  return vertices.map(({ outgoing }) => outgoing.map(({ to }) => to.vertex.index));
}

/** The vertices of a graph that has no cycle, each after those that feed it. */
export function inOrder(graph: Graph): Vertex[] {
  return topologicalOrder(successorsOf(graph)).map((index) => graph.vertices[index]!);
}

/** Aggregators and sinks stand outside a loop, and take the values of all its iterations. */
export function collects({ node }: Vertex): boolean {
  return node.type === 'aggregator' || sinkTypes.includes(node.type);
}

export function findLoops(graph: Graph): Loops {
  const loops = new Map<Vertex, Vertex>();
  for (const vertex of inOrder(graph)) {
    const [iterator] = vertex.node.type === 'iterator' ? [vertex] : loopsFeeding(vertex, loops);
    if (iterator && !collects(vertex)) loops.set(vertex, iterator);
  }
  return loops;
}

/** The iterators on which a vertex's inputs depend. */
export function loopsFeeding({ incoming }: Vertex, loops: Loops): Vertex[] {
  return [...new Set(incoming.flatMap(({ from }) => loops.get(from.vertex) ?? []))];
}

/** The graph's arrows when each loop is taken as one step, which stands at its iterator. */
export function successorsOfSteps({ vertices, connections }: Graph, loops: Loops): Successors {
  const stepOf = (vertex: Vertex): number => (loops.get(vertex) ?? vertex).index;
  const successors = vertices.map((): number[] => []);
  for (const { from, to } of connections) {
    if (stepOf(from) !== stepOf(to)) successors[stepOf(from)]!.push(stepOf(to));
  }
  return successors;
}
