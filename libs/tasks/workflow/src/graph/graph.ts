import { parseDefinition, type TaskDefinition } from '@tasks/registry';
import { findParameter, type Parameter } from '@tasks/validate';
import type { TaskCatalog, WorkflowEdge, WorkflowNode } from '../workflow';
import { displayPorts, isDisplayType, isTaskType } from './node-kinds';
import { familyOf } from './type-match';

/** A node, with its task looked up and its connections to hand. */
export interface Vertex {
  readonly index: number;
  readonly node: WorkflowNode;
  readonly task?: TaskDefinition | undefined;
  /** What was thrown when the task was looked up. */
  readonly loadFault?: unknown;
  readonly incoming: Link[];
  readonly outgoing: Link[];
}

/** One end of a link. */
export interface End {
  readonly vertex: Vertex;
  /** In lower case, and spelled as the task spells it. */
  readonly port: string;
  readonly parameter: Parameter | undefined;
}

/** One pair of ports of an edge. */
export interface Link {
  readonly edge: number;
  readonly from: End;
  readonly to: End;
}

export interface Connection {
  readonly index: number;
  readonly edge: WorkflowEdge;
  readonly from: Vertex;
  readonly to: Vertex;
  /** None if the edge's lists of ports do not pair up. */
  readonly links: readonly Link[];
}

export interface Graph {
  readonly vertices: readonly Vertex[];
  readonly connections: readonly Connection[];
}

/** Joins up well-formed nodes and edges. An edge with an unknown end is left out. */
export function buildGraph(
  nodes: readonly WorkflowNode[],
  edges: readonly WorkflowEdge[],
  catalog: TaskCatalog,
): Graph {
  const lookUp = taskLookUp(catalog);
  const vertices = nodes.map(withoutNulls).map((node, index): Vertex => {
    const task = isTaskType(node.type) ? lookUp(node.task_name) : {};
    return { index, node, ...task, incoming: [], outgoing: [] };
  });
  const byId = new Map(vertices.map((vertex) => [vertex.node.id, vertex]));
  const connections = edges.flatMap((edge, index) => {
    const [from, to] = [byId.get(edge.from), byId.get(edge.to)];
    return from && to ? [{ index, edge, from, to, links: linksOf(edge, index, from, to) }] : [];
  });
  for (const link of connections.flatMap(({ links }) => links)) {
    link.from.vertex.outgoing.push(link);
    link.to.vertex.incoming.push(link);
  }
  return { vertices, connections };
}

/** The links into a vertex, by port, in the order of the edges. */
export function linksByPort({ incoming }: Vertex): Map<string, Link[]> {
  const ports = new Map<string, Link[]>();
  for (const link of incoming) {
    const links = ports.get(link.to.port);
    if (links) links.push(link);
    else ports.set(link.to.port, [link]);
  }
  return ports;
}

/** From a task to a display, the type of the value chooses the port, whatever the edge says. */
export function choosesPorts(from: Vertex, to: Vertex): boolean {
  return isTaskType(from.node.type) && isDisplayType(to.node.type);
}

/** Whether a task's input has no value unless an edge brings one. */
export function needsEdge({ node, task }: Vertex, parameter: Parameter): boolean {
  const { direction, required, hidden } = parameter;
  const isStatic = Object.entries(node.static_input ?? {}).some(
    ([name, value]) => value !== null && findParameter(task!.parameters, name) === parameter,
  );
  const hasValue = isStatic || (parameter.default ?? null) !== null;
  return direction === 'input' && required && !hidden && !hasValue;
}

/** Programs that write JSON often put `null` for a field that is not set. */
function withoutNulls(node: WorkflowNode): WorkflowNode {
  const fields = Object.entries(node).filter(([, value]) => value !== null);
  return Object.fromEntries(fields) as WorkflowNode;
}

type Found = Pick<Vertex, 'task' | 'loadFault'>;

/** Each name is looked up once, since that may search folders. */
function taskLookUp(catalog: TaskCatalog): (name: WorkflowNode['task_name']) => Found {
  const known = new Map<WorkflowNode['task_name'], Found>([[undefined, {}]]);
  const load = (name: NonNullable<WorkflowNode['task_name']>): Found => {
    try {
      return { task: typeof name === 'string' ? catalog.get(name) : parseDefinition(name) };
    } catch (error) {
      return { loadFault: error };
    }
  };
  return (name) => {
    if (!known.has(name)) known.set(name, load(name!));
    return known.get(name)!;
  };
}

function linksOf(edge: WorkflowEdge, index: number, source: Vertex, target: Vertex): Link[] {
  const { from_parameters: sources, to_parameters: targets } = edge;
  const chosen = choosesPorts(source, target);
  if (!chosen && targets.length !== 1 && targets.length !== sources.length) return [];
  return sources.map((name, i) => {
    const from = endOf(source, name);
    const byType = chosen && from.parameter && displayPorts.get(familyOf(from.parameter.type));
    const port = byType || (targets[i] ?? targets[0] ?? '');
    return { edge: index, from, to: endOf(target, port) };
  });
}

function endOf(vertex: Vertex, name: string): End {
  const parameter = vertex.task && findParameter(vertex.task.parameters, name);
  return { vertex, port: (parameter?.name ?? name).toLowerCase(), parameter };
}
