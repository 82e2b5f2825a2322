import type { TaskRegistry } from '@tasks/registry';
import type { End, Graph, Vertex } from '../graph/graph';
import { findLoops, inOrder, successorsOfSteps, type Loops } from '../graph/loops';
import { topologicalOrder } from '../graph/order';
import { inferTypes, type PortTypes } from '../graph/port-types';
import { runnableGraph } from '../validate/validate';
import type { Workflow } from '../workflow';

/** Everything that runs once for each element. */
export interface Loop {
  iterator: Vertex;
  /** In the order of running, without the iterator. */
  body: Vertex[];
  /** The ports outside the body that it reads, the iterator's among them. */
  needs: End[];
  /** The ports of the loop that are read from outside it. */
  gives: End[];
}

export interface Plan {
  workflow: Workflow;
  graph: Graph;
  types: PortTypes;
  /** What runs once, in order. An iterator stands for its whole loop. */
  steps: Vertex[];
  /** By iterator. */
  loops: ReadonlyMap<Vertex, Loop>;
}

/** Loads the tasks that a workflow names, checks it, and settles the order of running. */
export async function planWorkflow(workflow: Workflow, registry: TaskRegistry): Promise<Plan> {
  await loadTasks(workflow, registry);
  const graph = runnableGraph(workflow, registry);
  const membership = findLoops(graph);
  const steps = topologicalOrder(successorsOfSteps(graph, membership))
    .map((index) => graph.vertices[index]!)
    .filter((vertex) => (membership.get(vertex) ?? vertex) === vertex)
    .filter(({ node }) => node.type !== 'comment');
  const types = inferTypes(graph, membership);
  return { workflow, graph, types, steps, loops: describeLoops(graph, membership) };
}

/** Imports the modules that define a workflow's tasks. The workflow has not been checked yet. */
export async function loadTasks({ nodes }: Workflow, registry: TaskRegistry): Promise<void> {
  const given: readonly unknown[] = Array.isArray(nodes) ? nodes : [];
  const names = new Set(given.map((node) => (node as { task_name?: unknown } | null)?.task_name));
  for (const name of names) {
    // Validation reports one that does not load, with its node.
    if (typeof name === 'string') await registry.loadByName(name).catch(() => undefined);
  }
}

function describeLoops(graph: Graph, membership: Loops): Map<Vertex, Loop> {
  const loops = new Map<Vertex, Loop>();
  for (const vertex of inOrder(graph)) {
    const iterator = membership.get(vertex);
    if (!iterator) continue;
    if (iterator === vertex) loops.set(vertex, { iterator, body: [], needs: [], gives: [] });
    const { body, needs, gives } = loops.get(iterator)!;
    const isOutside = (end: End): boolean => membership.get(end.vertex) !== iterator;
    for (const { from, to } of vertex.outgoing) {
      if (isOutside(to)) gives.push(from);
      if (vertex === iterator) needs.push(from);
    }
    if (vertex === iterator) continue;
    body.push(vertex);
    for (const { from } of vertex.incoming) if (isOutside(from)) needs.push(from);
  }
  return loops;
}
