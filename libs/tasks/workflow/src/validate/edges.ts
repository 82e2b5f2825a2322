import { typeInfo } from '@tasks/validate';
import { choosesPorts, type Connection, type End, type Graph, type Link } from '../graph/graph';
import { displayPorts, kindOf } from '../graph/node-kinds';
import { familyOf, fits } from '../graph/type-match';
import type { WorkflowEdge, WorkflowNode } from '../workflow';
import { didYouMean, quote, type Problem } from './findings';

/** A problem on one side of an edge. */
type Fault = Pick<Problem, 'code' | 'cause'>;

/** Edges that name a node which is not there. */
export function danglingEdges(
  nodes: readonly WorkflowNode[],
  edges: readonly WorkflowEdge[],
): Problem[] {
  const ids = new Set(nodes.map(({ id }) => id));
  return edges.flatMap((item, edge) =>
    (['from', 'to'] as const)
      .filter((key) => !ids.has(item[key]))
      .map((key): Problem => ({
        code: 'unknown-node',
        edge,
        cause: `"${key}" is ${quote(item[key])}, which is not the id of a node.`,
      })),
  );
}

/** Edges that run the wrong way, then the ports and types of the others. */
export function edgeProblems({ connections }: Graph): Problem[] {
  const backwards = connections.map(directionProblems);
  const forwards = connections.filter((_, i) => backwards[i]!.length === 0);
  const inputNames = declaredInputs(connections);
  return [...backwards.flat(), ...forwards.flatMap((item) => portProblems(item, inputNames))];
}

function directionProblems({ index, from, to }: Connection): Problem[] {
  const problem = ({ id, type }: WorkflowNode, verb: string, lack: string): Problem => ({
    code: 'bad-direction',
    edge: index,
    cause: `It ${verb} ${quote(id)}, but a node of type ${type} has no ${lack}.`,
  });
  return [
    ...(kindOf(from.node.type).outputs.length ? [] : [problem(from.node, 'leaves', 'outputs')]),
    ...(kindOf(to.node.type).inputs.length ? [] : [problem(to.node, 'enters', 'inputs')]),
  ];
}

type InputNames = ReadonlyMap<WorkflowNode, ReadonlySet<string>>;

function declaredInputs(connections: readonly Connection[]): InputNames {
  const sources = [...new Set(connections.map(({ from }) => from.node))];
  return new Map(
    sources
      .filter(({ type }) => type === 'inputparameters')
      .map((node) => [node, new Set(node.parameters!.map(({ name }) => name.toLowerCase()))]),
  );
}

function portProblems(connection: Connection, inputNames: InputNames): Problem[] {
  const { index: edge, from, to, links } = connection;
  if (links.length === 0) return [listProblem(connection)];
  const chosen = choosesPorts(from, to);
  // Sources that share one target name it once.
  const targets = links.slice(0, chosen ? 0 : connection.edge.to_parameters.length);
  let sourceFaults = links.flatMap((link) => portFaults(link.from, 'output', inputNames));
  let targetFaults = targets.flatMap((link) => portFaults(link.to, 'input', inputNames));
  if (sourceFaults.length + targetFaults.length === 0) {
    if (chosen) sourceFaults = links.flatMap(displayFaults);
    else targetFaults = [...links.flatMap(typeFaults), ...fanInFaults(connection)];
  }
  return [
    ...sourceFaults.map((fault): Problem => ({ ...fault, edge, side: 'from_parameters' })),
    ...targetFaults.map((fault): Problem => ({ ...fault, edge, side: 'to_parameters' })),
  ];
}

function listProblem({ index, edge }: Connection): Problem {
  return {
    code: 'bad-port-list',
    edge: index,
    cause:
      `It lists ${edge.from_parameters.length} from_parameters and ${edge.to_parameters.length} ` +
      'to_parameters. Give as many targets as sources, or one; "" is the unnamed port.',
  };
}

function portFaults(end: End, direction: 'input' | 'output', inputNames: InputNames): Fault[] {
  const { vertex, port } = end;
  if (vertex.task) return parameterFaults(end, direction);
  const declared = inputNames.get(vertex.node);
  const ports = declared ?? kindOf(vertex.node.type)[`${direction}s`];
  if (ports === 'any' || (declared ?? new Set(ports)).has(port)) return [];
  const remedy = declared
    ? 'Declare it in its "parameters".'
    : `Use ${[...ports].map(quote).join(' or ')}.`;
  const cause = `${quote(vertex.node.id)} has no ${direction} ${quote(port)}. ${remedy}`;
  return [{ code: 'unknown-port', cause }];
}

function parameterFaults({ vertex, port, parameter }: End, direction: string): Fault[] {
  const { name, parameters } = vertex.task!;
  if (!parameter || parameter.hidden) {
    const others = parameters.filter((other) => other.direction === direction && !other.hidden);
    const names = others.map((other) => other.name.toLowerCase());
    const cause = `${quote(port)} is not a parameter of ${quote(name)}.${didYouMean(port, names)}`;
    return [{ code: 'unknown-port', cause }];
  }
  if (parameter.direction === direction) return [];
  const cause = `${quote(port)} is not an ${direction} of ${quote(name)}.`;
  return [{ code: 'bad-direction', cause }];
}

function typeFaults({ from, to }: Link): Fault[] {
  if (!from.parameter || !to.parameter || fits(from.parameter.type, to.parameter.type)) return [];
  const cause =
    `${quote(to.port)} takes ${to.parameter.type}, ` +
    `but ${quote(from.port)} is ${from.parameter.type}.`;
  return [{ code: 'type-mismatch', cause }];
}

function fanInFaults({ edge, from, links }: Connection): Fault[] {
  const { port, parameter } = links[0]!.to;
  const isShared = links.length > edge.to_parameters.length;
  if (!isShared || !from.task || !parameter || typeInfo(parameter.type).isArray) return [];
  const cause = `${quote(port)} is not an array, so ${links.length} sources cannot feed it.`;
  return [{ code: 'many-connections', cause }];
}

function displayFaults({ from: { port, parameter }, to }: Link): Fault[] {
  if (!parameter) return [];
  const { type } = to.vertex.node;
  const fault = (cause: string): Fault[] => [{ code: 'not-displayable', cause }];
  if (typeInfo(parameter.type).isArray) {
    return fault(`${quote(port)} is an array, which ${type} cannot take. Put an iterator between.`);
  }
  const taken = kindOf(type).inputs.includes(displayPorts.get(familyOf(parameter.type))!);
  return taken ? [] : fault(`${quote(port)} is ${parameter.type}, which ${type} cannot take.`);
}
