import { typeInfo } from '@tasks/validate';
import type { End, Graph, Vertex } from './graph';
import { findLoops, inOrder, type Loops } from './loops';
import { kindOf, valueTypes } from './node-kinds';

/** What is known, before a run, of the value at a port. */
export interface PortType {
  /** The type of the value, or of its innermost elements. `JSON` if that is not known. */
  element: string;
  /** How many dimensions it has, if that is known. */
  rank?: number | undefined;
}

export interface PortTypes {
  /** At an output port, in one iteration. */
  at(end: End): PortType;
  /** As a node outside any loop sees it: a loop's values as one array. */
  collected(end: End): PortType;
}

const unknown: PortType = { element: 'JSON' };

/** Follows types through the nodes that only pass values on. */
export function inferTypes(graph: Graph, loops: Loops = findLoops(graph)): PortTypes {
  const ofVertex = new Map<Vertex, (port: string) => PortType>();
  const types: PortTypes = {
    at: ({ vertex, port, parameter }) =>
      parameter ? declared(parameter) : (ofVertex.get(vertex)?.(port) ?? unknown),
    collected: (end) => deeper(types.at(end), loops.has(end.vertex) ? 1 : 0),
  };
  for (const vertex of inOrder(graph)) {
    if (vertex.node.type === 'inputparameters') {
      const inputs = new Map(vertex.node.parameters!.map((one) => [one.name.toLowerCase(), one]));
      ofVertex.set(vertex, (port) => declared(inputs.get(port) ?? { type: 'JSON' }));
    } else {
      const type = outputType(vertex, types);
      const isIterator = vertex.node.type === 'iterator';
      ofVertex.set(vertex, (port) => (isIterator && port ? { element: 'LONG', rank: 0 } : type));
    }
  }
  return types;
}

/** The task type that is sure to accept such a value. */
export function typeName({ element, rank }: PortType): string {
  if (rank === 0) return element;
  const { kind } = typeInfo(element);
  return kind === 'class' || (rank === 1 && kind !== 'json') ? `${element}ARRAY` : 'JSON';
}

function declared({
  type,
  dimensions,
}: {
  type: string;
  dimensions?: readonly unknown[];
}): PortType {
  const { element, kind, isArray } = typeInfo(type);
  if (kind === 'json' || kind === 'list') return { element: 'JSON' };
  if (!isArray) return { element, rank: 0 };
  // An array may have fewer dimensions than are declared. Objects come in plain lists.
  return { element, rank: dimensions?.length === 1 || kind === 'class' ? 1 : undefined };
}

function deeper({ element, rank }: PortType, levels: number): PortType {
  return { element, rank: rank === undefined ? undefined : Math.max(0, rank + levels) };
}

function outputType({ node, incoming }: Vertex, types: PortTypes): PortType {
  const source = (port: string): PortType | undefined => {
    const link = incoming.find(({ to }) => to.port === port);
    return link && types.at(link.from);
  };
  switch (node.type) {
    case 'iterator':
      return deeper(source('') ?? unknown, -1);
    case 'aggregator':
      return aggregated(
        incoming.map(({ from }) => types.at(from)),
        Boolean(node.extract ?? 1),
      );
    case 'arrayextractor': {
      const array = source('input_array') ?? unknown;
      const indices = source('indices');
      if (!indices) return deeper(array, node.indices?.length === 1 ? -1 : 0);
      return indices.rank === 0 ? deeper(array, -1) : { element: array.element };
    }
    case 'arrayvalues': {
      const element = valueTypes.get(node.data_type ?? 'String')!;
      const kind = element === 'STRING' ? 'string' : 'number';
      return node.value!.every((item) => typeof item === kind) ? { element, rank: 1 } : unknown;
    }
    default:
      return {
        element: kindOf(node.type).opens ?? 'JSON',
        rank: node.uris?.length === 1 ? 0 : undefined,
      };
  }
}

function aggregated(inputs: readonly PortType[], extract: boolean): PortType {
  const element = inputs[0]?.element;
  if (element === undefined || inputs.some((input) => input.element !== element)) return unknown;
  const isFlat = inputs.every(({ rank }) => rank === 0 || (extract && rank === 1));
  return { element, rank: isFlat ? 1 : undefined };
}
