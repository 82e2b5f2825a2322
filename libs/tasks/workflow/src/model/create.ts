import { buildGraph, linksByPort, type Graph, type Link, type Vertex } from '../graph/graph';
import { isTaskType, kindOf, sinkTypes } from '../graph/node-kinds';
import type { TaskCatalog, WorkflowEdge, WorkflowNode } from '../workflow';
import { cleanText } from './clean-text';
import { modelSchema, type Model, type ModelEdge, type ModelNode } from './model';
import { keysOf, titleOf } from './node-keys';
import { restoreModel } from './round-trip';

/** On the canvas. */
const layout = { left: 1200, top: 1490, across: 200, down: 150, commentAbove: 90 };

/** An edge between vertices that have no names yet. */
interface Wire {
  from: Vertex;
  sources: string[];
  to: Vertex;
  targets: string[];
}

/**
 * The `.model` JSON of a valid workflow: laid out, named, with sinks of one type merged and an
 * aggregator wherever several connections meet. If every node has a `location`, as those read from
 * a `.model` file do, they are written as they are.
 */
export function createWorkflow(
  nodes: readonly WorkflowNode[],
  edges: readonly WorkflowEdge[],
  registry: TaskCatalog,
): Model {
  if (nodes.every(({ location }) => location)) return restoreModel(nodes, edges);
  const graph = buildGraph(nodes, edges, registry);
  const { vertices, wires } = withAggregators(graph);
  const keptFor = firstSinks(vertices);
  const kept = vertices.filter((vertex) => keptFor(vertex) === vertex);

  const nextName = namer();
  const locate = locator(kept);
  const written = new Map(kept.map((vertex) => [vertex, writeNode(vertex, nextName, locate)]));
  const comments = [...written].flatMap(([{ node }, { location }]) => {
    const text = cleanText(node.comment);
    if (text === undefined) return [];
    const above = [location[0]!, location[1]! - layout.commentAbove];
    return [{ display_name: text, location: above, name: nextName('comment'), type: 'comment' }];
  });
  const writeEdge = ({ from, sources, to, targets }: Wire): ModelEdge => ({
    from_node: written.get(from)!.name,
    from_parameters: sources,
    to_node: written.get(keptFor(to))!.name,
    to_parameters: targets,
  });
  return {
    schema: modelSchema,
    nodes: [...written.values(), ...comments],
    edges: wires.map(writeEdge),
  };
}

/** Puts an aggregator before each task input that has several connections. */
function withAggregators(graph: Graph): { vertices: Vertex[]; wires: Wire[] } {
  const rerouted = new Set<Link>();
  const added: Wire[] = [];
  const vertices = graph.vertices.flatMap((vertex) => {
    const ports = isTaskType(vertex.node.type) ? [...linksByPort(vertex)] : [];
    const crowded = ports.filter(([, links]) => links.length > 1);
    const aggregators = crowded.map(([port, links]) => {
      const to = { ...vertex, node: { id: '', type: 'aggregator' }, task: undefined };
      for (const link of links) {
        rerouted.add(link);
        added.push({ from: link.from.vertex, sources: [link.from.port], to, targets: [''] });
      }
      added.push({ from: to, sources: ['output'], to: vertex, targets: [port] });
      return to;
    });
    return [...aggregators, vertex];
  });
  const remaining = graph.connections.flatMap(({ from, to, links }) => {
    const pairs = links.filter((link) => !rerouted.has(link));
    const [sources, targets] = [pairs.map((p) => p.from.port), pairs.map((p) => p.to.port)];
    return pairs.length > 0 ? [{ from, sources, to, targets }] : [];
  });
  return { vertices, wires: [...remaining, ...added] };
}

/** Maps a sink to the first of its type, and any other vertex to itself. */
function firstSinks(vertices: readonly Vertex[]): (vertex: Vertex) => Vertex {
  const firsts = new Map(
    sinkTypes.map((type) => [type, vertices.find(({ node }) => node.type === type)]),
  );
  return (vertex) => firsts.get(vertex.node.type) ?? vertex;
}

function namer(): (type: string) => string {
  const counts = new Map<string, number>();
  return (type) => {
    const { prefix } = kindOf(type);
    const count = (counts.get(prefix) ?? 0) + 1;
    counts.set(prefix, count);
    return `${prefix}_${count}`;
  };
}

/** Gives each node the next column. The sinks share the last. */
function locator(vertices: readonly Vertex[]): (type: string) => number[] {
  const sinks = sinkTypes.filter((type) => vertices.some(({ node }) => node.type === type));
  let nextColumn = 0;
  return (type) => {
    const [column, row] = sinks.includes(type)
      ? [vertices.length - sinks.length, sinks.indexOf(type)]
      : [nextColumn++, type === 'inputparameters' ? 1 : 0];
    return [layout.left + layout.across * column, layout.top + layout.down * row];
  };
}

function writeNode(
  vertex: Vertex,
  nextName: (type: string) => string,
  locate: (type: string) => number[],
): ModelNode {
  const { type } = vertex.node;
  const head = {
    display_name: titleOf(vertex),
    location: locate(type),
    name: nextName(type),
    type,
  };
  return { ...head, ...structuredClone(keysOf(vertex)) };
}
