import type { TaskContext, TaskOptions, Values } from '@tasks/registry';
import { outputsOf } from '../graph/boundary';
import type { End, Link, Vertex } from '../graph/graph';
import { isDisplayType } from '../graph/node-kinds';
import { typeName } from '../graph/port-types';
import { toFinding } from '../validate/findings';
import { silentSlips } from '../validate/validate';
import {
  blaming,
  keyOf,
  portValues,
  runBody,
  share,
  type Iteration,
  type PortValue,
} from './iteration';
import type { Loop, Plan } from './plan';
import { canSpread, spreadLoop } from './spread-loop';
import { aggregate, elementsOf, inputAt, runStep, type PortValues } from './steps';

/** A value that reached a `view` or a `datamanager`. */
export interface Displayed {
  /** The id of that node. */
  node: string;
  port: string;
  type: string;
  value: unknown;
}

export interface WorkflowResult {
  /** Live values, by name in lower case. */
  outputs: Values;
  /** The type of each output, by which it can be dehydrated. */
  types: Record<string, string>;
  displayed: Displayed[];
}

type Progress = TaskOptions['onProgress'];

/** One run of a planned workflow. */
export class Execution {
  /** The values at each port: one, or within a loop one for each iteration. */
  readonly #values = new Map<string, unknown[]>();
  readonly #looped = new Set<Vertex>();
  readonly #displayed: Displayed[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly context: TaskContext,
  ) {}

  /** @param inputs Checked and live, by name in lower case. */
  async run(inputs: PortValues): Promise<WorkflowResult> {
    const { workflow, graph, steps, loops } = this.plan;
    for (const slip of silentSlips(workflow.nodes, graph))
      this.context.warn(toFinding(slip).message);
    const isWork = (vertex: Vertex): boolean => vertex.task !== undefined || loops.has(vertex);
    const total = steps.filter(isWork).length;
    let done = 0;
    for (const vertex of steps) {
      const onProgress = isWork(vertex) ? share(this.context.progress, done++, total) : undefined;
      onProgress?.(0, vertex.task?.displayName ?? vertex.node.id);
      const loop = loops.get(vertex);
      if (loop) {
        await this.#runLoop(loop, onProgress);
        continue;
      }
      const work = (): PortValues | Promise<PortValues> => this.#step(vertex, inputs, onProgress);
      for (const [port, value] of await blaming(vertex, undefined, this.context, work)) {
        this.#values.set(keyOf(vertex.node.id, port), [value]);
      }
    }
    this.context.progress(100);
    return { ...this.#outputs(), displayed: this.#displayed };
  }

  #step(
    vertex: Vertex,
    inputs: PortValues,
    onProgress: Progress,
  ): PortValues | Promise<PortValues> {
    const { node, incoming, outgoing } = vertex;
    if (node.type === 'inputparameters') {
      return new Map(outgoing.map(({ from: { port } }) => [port, inputs.get(port)]));
    }
    if (node.type === 'outputparameters') return new Map();
    if (node.type === 'aggregator') {
      const values = incoming.flatMap(({ from }) => this.#allAt(from));
      return new Map([['output', aggregate(values, Boolean(node.extract ?? 1))]]);
    }
    if (isDisplayType(node.type)) {
      for (const link of incoming) this.#display(link);
      return new Map();
    }
    return runStep(vertex, { valueOf: this.#valueOf, context: this.context, onProgress });
  }

  async #runLoop(loop: Loop, onProgress: Progress): Promise<void> {
    const { plan, context } = this;
    const { iterator, needs, gives } = loop;
    const elements = await blaming(iterator, undefined, context, () =>
      elementsOf(inputAt(iterator, '', { valueOf: this.#valueOf })),
    );
    const iterations = elements.map((element, index): Iteration => {
      const valueAt = (end: End): unknown => {
        if (end.vertex !== iterator) return this.#allAt(end)[0];
        return end.port === 'index' ? index : element;
      };
      return { index, inputs: portValues(plan, needs, valueAt) };
    });
    const results = await this.#iterate(loop, iterations, onProgress);
    for (const { vertex, port } of gives) {
      this.#looped.add(vertex);
      this.#values.set(keyOf(vertex.node.id, port), []);
    }
    for (const { node, port, value } of results.flat()) {
      this.#values.get(keyOf(node, port))!.push(value);
    }
  }

  async #iterate(
    loop: Loop,
    iterations: readonly Iteration[],
    onProgress: Progress,
  ): Promise<PortValue[][]> {
    const { plan, context } = this;
    const { spread } = context;
    if (spread && canSpread(plan, loop, iterations, context)) {
      const progress = (percent: number, message = ''): void => onProgress?.(percent, message);
      return spreadLoop(plan, loop, iterations, { ...context, spread, progress });
    }
    const results: PortValue[][] = [];
    for (const iteration of iterations) {
      const ownShare = share(onProgress, iteration.index, iterations.length);
      results.push(await runBody(plan, loop, iteration, context, ownShare));
    }
    return results;
  }

  #display({ from, to }: Link): void {
    const type = typeName(this.plan.types.at(from));
    for (const value of aggregate(this.#allAt(from), false)) {
      this.#displayed.push({ node: to.vertex.node.id, port: to.port, type, value });
    }
  }

  #outputs(): Omit<WorkflowResult, 'displayed'> {
    const outputs = [...outputsOf(this.plan.graph)].flatMap(([name, { from }]) => {
      const all = this.#allAt(from);
      const value = this.#looped.has(from.vertex) ? aggregate(all, false) : all[0];
      const type = typeName(this.plan.types.collected(from));
      return value === undefined ? [] : [{ name, type, value }];
    });
    return {
      outputs: Object.fromEntries(outputs.map(({ name, value }) => [name, value])),
      types: Object.fromEntries(outputs.map(({ name, type }) => [name, type])),
    };
  }

  #allAt({ vertex, port }: End): unknown[] {
    return this.#values.get(keyOf(vertex.node.id, port)) ?? [];
  }

  readonly #valueOf = ({ from }: Link): unknown => this.#allAt(from)[0];
}
