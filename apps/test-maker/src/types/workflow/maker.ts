import {
  createWorkflow,
  parseWorkflow,
  runWorkflow,
  ValidateENVIModelerNodes,
  validateWorkflow,
  workflowTask,
  workflowWarnings,
  type Workflow,
} from '@tasks/workflow';
import { createRegistry } from './tasks';

export interface Input {
  nodes: unknown;
  edges: unknown;
  /** Reads the nodes and edges as a file of this schema. */
  schema?: string;
  /** Runs the workflow on these. */
  inputs?: Record<string, unknown>;
  /** Workflows that it may use as tasks, by name. */
  published?: Record<string, unknown>;
  /** Adds so many nodes, each of which adds 10 to the one before it, after the node `n0`. */
  chain?: number;
}

const calls: string[] = [];
const registry = createRegistry(calls);

/** The errors are always asserted, and the model only where there are none. */
export async function run({ inputs, published = {}, chain = 0, ...json }: Input): Promise<object> {
  const given = json.schema === undefined ? (json as Workflow) : parseWorkflow(json);
  const { nodes, edges } = chain > 0 ? withChain(given, chain) : given;
  for (const [name, inner] of Object.entries(published)) {
    registry.add(workflowTask(name, parseWorkflow(inner), registry));
  }
  if (inputs) {
    calls.length = 0;
    const warnings: string[] = [];
    const onWarning = (message: string): void => void warnings.push(message);
    const result = await runWorkflow({ nodes, edges }, inputs, registry, { onWarning });
    return { ...result, calls: [...calls], ...(warnings.length > 0 && { warnings }) };
  }
  const errors = validateWorkflow(nodes, edges, registry);
  const warnings = workflowWarnings(nodes, edges, registry);
  if (errors.length > 0) {
    return { errors, warnings, lines: ValidateENVIModelerNodes(nodes, edges, registry) };
  }
  return { errors, warnings, model: createWorkflow(nodes, edges, registry) };
}

function withChain({ nodes, edges }: Workflow, length: number): Workflow {
  const numbers = Array.from({ length }, (_, i) => i + 1);
  const added = numbers.map((n) => ({ id: `n${n}`, type: 'task', task_name: 'add' }));
  const links = numbers.map((n) => ({
    from: `n${n - 1}`,
    from_parameters: ['sum'],
    to: `n${n}`,
    to_parameters: ['a'],
  }));
  return { nodes: [...nodes, ...added], edges: [...edges, ...links] };
}
