import type { TaskDefinition } from '@tasks/registry';
import { findParameter, isRecord, sameName } from '@tasks/validate';
import { WorkflowError } from '../errors';
import { extractorTask } from '../model/model';
import type { Workflow, WorkflowEdge, WorkflowNode } from '../workflow';
import { readSteps, type Step } from './metatask-steps';

/** Where a value comes from. A loop's outputs are only known once its body has been added. */
type Source = { port: () => readonly [node: string, port: string] } | { constant: unknown };

/** A metatask's parameters, or what a loop gives its body, by name in lower case. */
type Scope = ReadonlyMap<string, Source>;

/** No step can have these ids, whose names cannot hold a dot. */
const [inputsId, outputsId] = ['.inputs', '.outputs'];

/** The nodes and edges that do what a metatask's `DAG` describes. */
export function metataskWorkflow({ name, parameters }: TaskDefinition): Workflow {
  const inputs = parameters.filter(
    (one) => one.direction === 'input' && !sameName(one.name, 'DAG'),
  );
  const builder = new Builder(name);
  const scope = new Map(inputs.map((one) => [one.name.toLowerCase(), at(inputsId, one.name)]));
  builder.nodes.push({
    id: inputsId,
    type: 'inputparameters',
    parameters: inputs.map((one) => ({ name: one.name, type: one.type })),
  });
  const outputs = builder.addSteps(findParameter(parameters, 'DAG')?.default, '', scope);
  builder.add({ id: outputsId, type: 'outputparameters' }, outputs);
  return { nodes: builder.nodes, edges: builder.edges() };
}

function at(node: string, port: string): Source {
  return { port: () => [node, port] };
}

/** An aggregator's `input0`, `input1`… in that order, all for its one port. */
function numberedInputs(sources: Scope): [string, Source][] {
  return [...sources]
    .filter(([port]) => /^input\d+$/.test(port))
    .sort(([a], [b]) => Number(a.slice('input'.length)) - Number(b.slice('input'.length)))
    .map(([, source]) => ['', source]);
}

class Builder {
  readonly nodes: WorkflowNode[] = [];
  readonly #pendingEdges: (() => WorkflowEdge)[] = [];
  readonly #loopOutputs = new Map<string, Scope>();

  constructor(private readonly owner: string) {}

  edges(): WorkflowEdge[] {
    return this.#pendingEdges.map((edge) => edge());
  }

  /** Adds a DAG's steps, with ids that start with `prefix`, and returns what it puts out. */
  addSteps(dag: unknown, prefix: string, scope: Scope): Scope {
    const outputs = new Map<string, Source>();
    for (const step of readSteps(dag, this.owner)) {
      const id = prefix + step.id;
      this.#addStep(id, step, this.#sourcesOf(step, prefix, scope));
      for (const [port, name] of step.output) outputs.set(name, this.#outputOf(id, port));
    }
    return outputs;
  }

  add(node: WorkflowNode, sources: Iterable<readonly [string, Source]>): void {
    const constants: [string, unknown][] = [];
    for (const [target, source] of sources) {
      if ('constant' in source && node.task_name !== undefined) {
        constants.push([target, source.constant]);
      } else {
        this.#connect(source, node.id, target);
      }
    }
    const static_input = Object.fromEntries(constants);
    this.nodes.push(constants.length > 0 ? { ...node, static_input } : node);
  }

  /** A constant for a node that is no task becomes a node of its own. */
  #connect(source: Source, to: string, target: string): void {
    if ('constant' in source) {
      const id = `.values_${this.nodes.length}`;
      this.nodes.push({ id, type: 'arrayvalues', value: [source.constant].flat() });
      this.#connect(at(id, ''), to, target);
      return;
    }
    this.#pendingEdges.push(() => {
      const [from, port] = source.port();
      return { from, from_parameters: [port], to, to_parameters: [target] };
    });
  }

  #sourcesOf(step: Step, prefix: string, scope: Scope): Map<string, Source> {
    const sources = new Map<string, Source>();
    for (const [port, constant] of step.static) sources.set(port, { constant });
    for (const [port, name] of step.external) {
      sources.set(
        port,
        scope.get(name) ?? this.#fail(`step "${step.id}" takes an unknown ${name}`),
      );
    }
    for (const [port, [from, name]] of step.internal) {
      sources.set(port, this.#outputOf(prefix + from, name));
    }
    return sources;
  }

  #outputOf(id: string, port: string): Source {
    return {
      port: () => {
        const ofLoop = this.#loopOutputs.get(id);
        if (!ofLoop) return [id, port];
        const source = ofLoop.get(port);
        if (source && 'port' in source) return source.port();
        return this.#fail(`the loop "${id}" has no output ${port}`);
      },
    };
  }

  #addStep(id: string, step: Step, sources: Map<string, Source>): void {
    const { kind, task, extract } = step;
    if (kind === 'loop') {
      this.#addLoop(id, step, sources);
    } else if (kind === 'aggregator') {
      this.add({ id, type: 'aggregator', extract }, numberedInputs(sources));
    } else if (isRecord(task)) {
      this.add({ id, type: 'anonymoustask', task_name: { name: 'anonymous', ...task } }, sources);
    } else if (sameName(task, extractorTask)) {
      this.add({ id, type: 'arrayextractor' }, sources);
    } else {
      this.add({ id, type: 'task', task_name: task }, sources);
    }
  }

  #addLoop(id: string, { body }: Step, sources: Map<string, Source>): void {
    const array =
      sources.get('iterate_values') ?? this.#fail(`the loop "${id}" has no iterate_values`);
    this.add({ id, type: 'iterator' }, [['', array]]);
    const first = this.nodes.length;
    const scope = new Map([...sources, ['iterate_values', at(id, '')]]);
    const outputs = new Map(this.addSteps(body, `${id}/`, scope));
    const closers = this.nodes.slice(first).filter(({ type }) => type === 'aggregator');
    for (const [name, source] of outputs) {
      if ('port' in source && closers.some((node) => node.id === source.port()[0])) continue;
      this.add({ id: `${id}.${name}`, type: 'aggregator', extract: 0 }, [['', source]]);
      outputs.set(name, at(`${id}.${name}`, 'output'));
    }
    this.#loopOutputs.set(id, outputs);
  }

  #fail(cause: string): never {
    throw new WorkflowError(`In the DAG of ${this.owner}, ${cause}.`);
  }
}
