import { readJsonFile } from '@tasks/registry';
import { isRecord, showValue, stringifyJson } from '@tasks/validate';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { WorkflowError } from '../errors';
import type { TaskCatalog, Workflow } from '../workflow';
import { createWorkflow } from './create';
import { modelSchema, type Model } from './model';
import { fromModel } from './round-trip';

/** The version of the nodes-and-edges form. A file need not state it. */
const workflowSchema = 'gpr_workflow_1.0';

/** Reads a `.model` file or a file of nodes and edges. Its content tells which it is. */
export function readWorkflow(path: string): Workflow {
  return parseWorkflow(readJsonFile(path), path);
}

/** As {@link readWorkflow}, from JSON. `source` is what messages call it. */
export function parseWorkflow(json: unknown, source = 'The JSON'): Workflow {
  if (!isRecord(json) || !Array.isArray(json.nodes) || !Array.isArray(json.edges)) {
    throw new WorkflowError(
      `${source}: it is no workflow, which has the lists "nodes" and "edges".`,
    );
  }
  const { schema = workflowSchema, ...workflow } = json;
  if (schema === workflowSchema) return workflow as Workflow;
  if (schema === modelSchema) return fromModel(json as unknown as Model);
  throw new WorkflowError(
    `${source}: the schema ${showValue(schema)} is not known, and may need a newer version. ` +
      `This one reads ${modelSchema} and ${workflowSchema}.`,
  );
}

/**
 * Saves a valid workflow: for ENVI Modeler if the name ends in `.model`, else as nodes and edges.
 * The file appears whole or not at all, and replaces another only with `overwrite`.
 */
export function writeWorkflow(
  path: string,
  { nodes, edges, ...others }: Workflow,
  registry: TaskCatalog,
  { overwrite = false }: { overwrite?: boolean } = {},
): void {
  if (!overwrite && existsSync(path)) {
    throw new WorkflowError(`${path}: it already exists. Choose another name, or force it.`, {
      code: 'cannot-write',
    });
  }
  const json =
    extname(path).toLowerCase() === '.model'
      ? { ...others, ...createWorkflow(nodes, edges, registry) }
      : { schema: workflowSchema, ...others, nodes, edges };
  const part = `${path}.${crypto.randomUUID()}.part`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(part, `${stringifyJson(json, 2)}\n`);
    renameSync(part, path);
  } finally {
    rmSync(part, { force: true });
  }
}
