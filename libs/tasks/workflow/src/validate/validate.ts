import { WorkflowError } from '../errors';
import { buildGraph, type Graph } from '../graph/graph';
import type { TaskCatalog, Workflow, WorkflowEdge, WorkflowNode } from '../workflow';
import { danglingEdges, edgeProblems } from './edges';
import { toFinding, toLines, type Finding, type Problem } from './findings';
import { flowProblems } from './flow';
import { inputProblems } from './inputs';
import { duplicateProblems, taskProblems } from './nodes';
import { misspeltKeys, shapeProblems, unknownTypes } from './shapes';
import { sharedOutputs, warningsOf } from './warnings';

type Check<Result> = (
  nodes: readonly WorkflowNode[],
  edges: readonly WorkflowEdge[],
  registry: TaskCatalog,
) => Result;

/**
 * The errors in a workflow: none if it is valid. Any JSON is safe to give, and nothing is changed.
 *
 * @example validateWorkflow([{ id: 'a', type: 'task' }], [], registry)[0].code // 'bad-node'
 */
export const validateWorkflow: Check<Finding[]> = (nodes, edges, registry) =>
  inspect(nodes, edges, registry).errors.map(toFinding);

/** As {@link validateWorkflow}, in lines of text. Those about one side of an edge are grouped. */
export const ValidateENVIModelerNodes: Check<string[]> = (nodes, edges, registry) =>
  toLines(inspect(nodes, edges, registry).errors);

/** What is suspect about a valid workflow. One that has errors has no warnings. */
export const workflowWarnings: Check<Finding[]> = (nodes, edges, registry) => {
  const { graph, errors } = inspect(nodes, edges, registry);
  if (errors.length > 0) return [];
  return [...unknownTypes(nodes), ...silentSlips(nodes, graph!), ...warningsOf(graph!)].map(
    toFinding,
  );
};

/** The warnings of mistakes that would not stop a run, but change its result. */
export function silentSlips(nodes: readonly WorkflowNode[], graph: Graph): Problem[] {
  return [...misspeltKeys(nodes), ...sharedOutputs(graph)];
}

/** The graph of a workflow that can be run. Throws a `WorkflowError` for any other. */
export function runnableGraph({ nodes, edges }: Workflow, catalog: TaskCatalog): Graph {
  const { graph, errors } = inspect(nodes, edges, catalog);
  refuse('The workflow cannot run.', errors.length > 0 ? errors : unknownTypes(nodes));
  return graph!;
}

/** Throws unless a graph can be built of the workflow. No task is looked up. */
export function refuseMalformed({ nodes, edges }: Workflow, source: string): void {
  refuse(`${source}:`, shapeProblems(nodes, edges));
}

function refuse(lead: string, problems: readonly Problem[]): void {
  const findings = problems.map(toFinding);
  const [first, ...others] = findings;
  const more = others.length > 0 ? ` (And ${others.length} more.)` : '';
  if (first) throw new WorkflowError(`${lead} ${first.message}${more}`, { findings });
}

/** Each stage runs only on what the ones before it have made sense of. */
const inspect: Check<{ graph?: Graph; errors: Problem[] }> = (nodes, edges, catalog) => {
  const malformed = shapeProblems(nodes, edges);
  if (malformed.length > 0) return { errors: malformed };
  const graph = buildGraph(nodes, edges, catalog);
  const ofNodes = [
    // A node with a location is from a `.model` file, which may hold types that only ENVI knows.
    ...unknownTypes(nodes.filter(({ location }) => !location)),
    ...duplicateProblems(nodes),
    ...taskProblems(graph),
  ];
  const dangling = danglingEdges(nodes, edges);
  const isAmbiguous = ofNodes.some(({ code }) => code === 'duplicate-id');
  if (dangling.length > 0 || isAmbiguous) return { errors: [...ofNodes, ...dangling] };
  const ofEdges = [...edgeProblems(graph), ...inputProblems(graph), ...flowProblems(graph)];
  return { graph, errors: [...ofNodes, ...ofEdges] };
};
