import {
  Graph,
  layout,
  type EdgeLabel,
  type GraphLabel,
  type NodeLabel,
  type Point,
} from '@dagrejs/dagre';
import type { WorkflowOutline } from '@ese/jobs';

type OutlineNode = WorkflowOutline['nodes'][number];

/** A node's box, by its centre. */
export interface Box extends Point {
  id: string;
  type: string;
  title: string;
  subtitle: string;
  width: number;
  height: number;
}

export interface Drawing {
  top: number;
  width: number;
  height: number;
  boxes: Box[];
  /** One for each pair of nodes that is joined, with a line of text for each connection. */
  arrows: { points: Point[]; connections: string[] }[];
}

const BOX_HEIGHT = 42;
const CHARACTER_WIDTH = 6.4;
const PADDING = 20;
const MARGIN = 2;
const LONGEST_LABEL = 32;

const typeNames = new Map([
  ['inputparameters', 'Inputs'],
  ['outputparameters', 'Outputs'],
  ['iterator', 'For each'],
  ['aggregator', 'Collect'],
  ['arrayextractor', 'Pick from array'],
  ['arrayvalues', 'Values'],
  ['propertyextractor', 'Property'],
  ['datamanager', 'Data manager'],
  ['view', 'View'],
]);

/** Lays a workflow out from left to right. An edge that names no node is left out. */
export function layOut({ nodes, edges }: WorkflowOutline): Drawing {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel & { connections: string[] }>();
  graph.setGraph({ rankdir: 'LR', ranksep: 44, nodesep: 16, edgesep: 12, marginx: MARGIN });
  // The library keeps nodes in plain objects, where an id such as `constructor` would go astray.
  const keys = new Map(nodes.map(({ id }, index) => [id, String(index)]));
  const boxes = nodes.map(boxOf);
  boxes.forEach((box, index) => graph.setNode(String(index), box));
  for (const edge of edges) {
    const [from, to] = [keys.get(edge.from), keys.get(edge.to)];
    if (from === undefined || to === undefined) continue;
    const earlier = graph.hasEdge(from, to) ? graph.edge(from, to).connections : [];
    const connection = `${endOf(edge.from, edge.from_parameters)} → ${endOf(edge.to, edge.to_parameters)}`;
    graph.setEdge(from, to, { connections: [...earlier, connection] });
  }
  layout(graph);
  widenToColumns(boxes);
  const arrows = graph.edges().map((edge) => {
    const { points = [], connections } = graph.edge(edge);
    const ends = [boxes[Number(edge.v)]!, boxes[Number(edge.w)]!] as const;
    return { points: routeOf(...ends, points, boxes), connections };
  });
  // The library's own bounds leave out an edge that runs above or below every node.
  const heights = [
    ...boxes.flatMap(({ y, height }) => [y - height / 2, y + height / 2]),
    ...arrows.flatMap(({ points }) => points.map(({ y }) => y)),
  ];
  const top = heights.reduce((one, other) => Math.min(one, other)) - MARGIN;
  const bottom = heights.reduce((one, other) => Math.max(one, other)) + MARGIN;
  return { top, width: graph.graph().width!, height: bottom - top, boxes, arrows };
}

/** With boxes of one width in each column, an arrow that turns only between columns hits none. */
function widenToColumns(boxes: readonly Box[]): void {
  for (const box of boxes) {
    box.width = Math.max(...boxes.filter(({ x }) => x === box.x).map(({ width }) => width));
  }
}

/** Out of one box's right side, level across each column on the way, and into the other's left. */
function routeOf(from: Box, to: Box, laid: readonly Point[], boxes: readonly Box[]): Point[] {
  const crossings = laid.slice(1, -1).flatMap(({ x, y }) => {
    const column = boxes.find((box) => box.x === x);
    return column ? [-1, 1].map((side) => ({ x: x + (side * column.width) / 2, y })) : [];
  });
  return [
    { x: from.x + from.width / 2, y: from.y },
    ...crossings,
    { x: to.x - to.width / 2, y: to.y },
  ];
}

function boxOf({ id, type, display_name, task_name }: OutlineNode): Box & NodeLabel {
  const title = fitted(task_name ?? typeNames.get(type) ?? type);
  const subtitle = fitted(display_name ?? id);
  const width = Math.round(Math.max(title.length, subtitle.length) * CHARACTER_WIDTH) + PADDING;
  return { id, type, title, subtitle, width, height: BOX_HEIGHT, x: 0, y: 0 };
}

function fitted(label: string): string {
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}

function endOf(node: string, ports: readonly string[]): string {
  const named = ports.filter(Boolean);
  return named.length > 0 ? `${node} (${named.join(', ')})` : node;
}
