import type { TaskDefinition, TaskRegistry } from '@tasks/registry';
import { typeInfo, type Parameter } from '@tasks/validate';
import { parse, resolve } from 'node:path';
import { inputsOf, outputsOf, uniqueNames } from '../graph/boundary';
import { buildGraph, type Graph } from '../graph/graph';
import { isTaskType } from '../graph/node-kinds';
import { findLoops } from '../graph/loops';
import { inferTypes, typeName } from '../graph/port-types';
import { parseWorkflow } from '../model/files';
import { iterationKind, iterationPart } from '../run/spread-loop';
import { refuseMalformed } from '../validate/validate';
import type { TaskCatalog, Workflow } from '../workflow';
import { bodies, metataskClass, runNested } from './nested-run';

/** Lets a registry run metatasks, and find a `<name>.model` or `<name>.workflow` as a task. */
export function registerWorkflows(registry: TaskRegistry): void {
  registry.addBaseClass(metataskClass, runNested);
  registry.partKinds.set(iterationKind, iterationPart);
  for (const extension of ['.model', '.workflow']) {
    registry.addFileType(extension, (json, file) => {
      const task = workflowTask(parse(file).name, parseWorkflow(json, file), registry, file);
      return Object.assign(task, { file: resolve(file) });
    });
  }
}

/**
 * A task whose parameters are a workflow's inputs and outputs. An output that has an input's name
 * gets `_2`.
 *
 * @param source What messages call the workflow.
 * @example registry.add(workflowTask('sum', readWorkflow('sum.json'), registry));
 */
export function workflowTask(
  name: string,
  workflow: Workflow,
  registry: TaskCatalog,
  source = name,
): TaskDefinition {
  refuseMalformed(workflow, source);
  const derived = lazilyDerived(workflow, registry);
  const task: TaskDefinition = {
    name,
    displayName: name,
    description: typeof workflow.description === 'string' ? workflow.description : '',
    revision: '1.0.0',
    tags: [],
    form: 'envi',
    abortable: true,
    get repeatable() {
      return derived().repeatable;
    },
    get parameters() {
      return derived().parameters;
    },
    run: (inputs, context) => runNested(task, inputs, context),
  };
  bodies.set(task, workflow);
  return task;
}

type Derived = Pick<TaskDefinition, 'parameters' | 'repeatable'>;

/** What follows from the tasks inside, which may be loaded only later. */
function lazilyDerived(workflow: Workflow, catalog: TaskCatalog): () => Derived {
  let settled: Derived | undefined;
  let isBusy = false;
  return () => {
    // Only a workflow that uses itself asks while it is busy, and that is refused when it runs.
    if (settled ?? isBusy) return settled ?? { parameters: [], repeatable: false };
    isBusy = true;
    try {
      const graph = buildGraph(workflow.nodes, workflow.edges, catalog);
      const tasks = graph.vertices.filter(({ node }) => isTaskType(node.type));
      const repeatable = tasks.every(({ task }) => task?.repeatable);
      const derived = { parameters: parametersOf(graph), repeatable };
      if (tasks.every(({ task }) => task)) settled = derived;
      return derived;
    } finally {
      isBusy = false;
    }
  };
}

function parametersOf(graph: Graph): Parameter[] {
  const inputs = inputsOf(graph);
  const loops = findLoops(graph);
  const types = inferTypes(graph, loops);
  const unique = uniqueNames(inputs.map(({ name }) => name));
  const outputs = [...outputsOf(graph)].map(([own, { from }]): Parameter => {
    const name = unique(own);
    const direct = loops.has(from.vertex) ? undefined : from.parameter;
    const { type = typeName(types.collected(from)), dimensions, description, unit } = direct ?? {};
    const about = { displayName: name, description: description ?? '', unit };
    return { name, type, dimensions, direction: 'output', required: false, ...about };
  });
  return [...inputs, ...outputs].map((parameter) =>
    typeInfo(parameter.type).isArray
      ? { ...parameter, dimensions: parameter.dimensions ?? anyShape(parameter) }
      : parameter,
  );
}

/** A workflow declares no dimensions. Objects come in plain lists; numbers may have up to eight. */
function anyShape({ type, direction }: Parameter): '*'[] {
  const isList = direction === 'output' || !['integer', 'float'].includes(typeInfo(type).kind);
  return Array<'*'>(isList ? 1 : 8).fill('*');
}
