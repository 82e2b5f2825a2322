import { checkValue, isRecord, showValue, type ParameterError } from '@tasks/validate';
import { nodeKinds, valueTypes } from '../graph/node-kinds';
import type { WorkflowNode } from '../workflow';
import { didYouMean, quote, type Problem } from './findings';

const maxNodes = 10_000;

/** What a field must be, in words, and the test of it. */
type Shape = readonly [demand: string, test: (value: unknown) => boolean];
type Fields = Readonly<Record<string, Shape>>;

const isText = (value: unknown): boolean => typeof value === 'string';
const isName = (value: unknown): boolean => isText(value) && value !== '';
const listOf = (items: string, test: Shape[1]): Shape => [
  `a list of ${items}`,
  (value) => Array.isArray(value) && value.every(test),
];
const optional = ([demand, test]: Shape): Shape => [
  demand,
  (value) => value === undefined || value === null || test(value),
];

const name: Shape = ['a name', isName];
const note = optional(['text', isText]);
const record: Shape = ['an object', isRecord];
const ports = listOf('port names', isText);

const inputFields = { name, type: name, display_name: note, description: note };
const edgeFields = { from: name, from_parameters: ports, to: name, to_parameters: ports };
const nodeFields = {
  id: name,
  type: name,
  display_name: note,
  comment: note,
  revision: note,
  location: optional(listOf('numbers', Number.isFinite)),
  uris: optional(listOf('paths', isText)),
} satisfies Fields;

const fieldsByType = new Map<unknown, Fields>(
  Object.entries<Fields>({
    inputparameters: { parameters: listOf('objects', isRecord) },
    task: { task_name: note, static_input: optional(record) },
    anonymoustask: { task_name: record, static_input: optional(record) },
    arrayvalues: {
      value: ['a list', Array.isArray],
      data_type: optional([
        `one of ${[...valueTypes.keys()].join(', ')}`,
        (value) => valueTypes.has(value as string),
      ]),
    },
    aggregator: {
      extract: optional(['0 or 1', (value) => ['number', 'boolean'].includes(typeof value)]),
    },
    arrayextractor: {
      indices: optional(
        listOf('whole numbers from 0', (item) => Number.isInteger(item) && Number(item) >= 0),
      ),
    },
  }),
);

/** What is wrong with nodes and edges each on its own. The other checks rely on there being none. */
export function shapeProblems(nodes: unknown, edges: unknown): Problem[] {
  if (!Array.isArray(nodes)) return [{ code: 'bad-node', cause: '"nodes" must be a list.' }];
  if (!Array.isArray(edges)) return [{ code: 'bad-edge', cause: '"edges" must be a list.' }];
  if (nodes.length > maxNodes) {
    const cause = `There are ${nodes.length} nodes, and the limit is ${maxNodes}.`;
    return [{ code: 'over-limit', cause }];
  }
  const ofEdges = edges.flatMap((item, edge) =>
    faultsOf(item, edgeFields).map((cause): Problem => ({ code: 'bad-edge', edge, cause })),
  );
  return [...nodes.flatMap(nodeProblems), ...ofEdges];
}

function faultsOf(value: unknown, fields: Fields): string[] {
  if (!isRecord(value)) return [`It must be an object, not ${showValue(value)}.`];
  return Object.entries(fields).flatMap(([key, [demand, test]]) => {
    if (test(value[key])) return [];
    const found = value[key] === undefined ? 'it is missing' : `it is ${showValue(value[key])}`;
    return [`"${key}" must be ${demand}, but ${found}.`];
  });
}

function nodeProblems(item: unknown, index: number): Problem[] {
  const given = isRecord(item) ? item : {};
  const faults = faultsOf(item, { ...nodeFields, ...fieldsByType.get(given.type) });
  const causes = faults.length > 0 ? faults : contentFaults(item as WorkflowNode);
  return causes.map((cause) =>
    isName(given.id)
      ? { code: 'bad-node', node: given.id as string, cause }
      : { code: 'bad-node', cause: `Node ${index} (zero-based): ${cause}` },
  );
}

function contentFaults(node: WorkflowNode): string[] {
  if (node.type === 'arrayvalues') return valueFaults(node);
  if (node.type !== 'inputparameters') return [];
  return node.parameters!.flatMap((input, i) =>
    faultsOf(input, inputFields).map((cause) => `Parameter ${i} (zero-based): ${cause}`),
  );
}

/** Values are passed on as they are, so only a stated number type has anything to say of them. */
function valueFaults({ value, data_type }: WorkflowNode): string[] {
  if (!data_type || data_type === 'String') return [];
  const type = `${valueTypes.get(data_type)!}ARRAY`;
  try {
    // An output, unlike an input, may be empty.
    checkValue(
      { name: '"value"', type, direction: 'output', required: true, testExact: true },
      value,
    );
    return [];
  } catch (error) {
    return [(error as ParameterError).message];
  }
}

/** What task files and engine requests call a task's inputs. */
const INPUTS_ELSEWHERE = /^(inputs|(input_?)?parameters)$/i;

/** Unknown keys are kept and ignored, so a misspelt `static_input` would mean the defaults. */
export function misspeltKeys(nodes: readonly WorkflowNode[]): Problem[] {
  return nodes.flatMap((node) => {
    const known = Object.keys({ ...nodeFields, ...fieldsByType.get(node.type) });
    const unused = known.filter((key) => !(key in node));
    return Object.keys(node).flatMap((key): Problem[] => {
      const meant = node.type === 'task' && INPUTS_ELSEWHERE.test(key) ? 'static_input' : key;
      const remedy = known.includes(key) ? '' : didYouMean(meant, meant === key ? unused : known);
      const cause = `The key ${quote(key)} is not known, and is ignored.${remedy}`;
      return remedy ? [{ code: 'unknown-key', node: node.id, cause }] : [];
    });
  });
}

/** Nodes of a type that is not known. */
export function unknownTypes(nodes: readonly WorkflowNode[]): Problem[] {
  return nodes
    .filter(({ type }) => !nodeKinds.has(type))
    .map(({ id, type }) => ({
      code: 'unknown-node-type',
      node: id,
      cause: `The type ${quote(type)} is not known.${didYouMean(type, nodeKinds.keys())}`,
    }));
}
