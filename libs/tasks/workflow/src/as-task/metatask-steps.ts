import { isRecord, sameName } from '@tasks/validate';
import { WorkflowError } from '../errors';

/** One step of a metatask's DAG. Its id, and the names of parameters, are in lower case. */
export interface Step {
  id: string;
  kind: 'task' | 'loop' | 'aggregator';
  /** A task's name, or its definition. */
  task: string | Record<string, unknown>;
  static: [port: string, value: unknown][];
  external: [port: string, parameter: string][];
  internal: [port: string, source: [step: string, port: string]][];
  output: [port: string, parameter: string][];
  /** For a loop, the DAG of its body. */
  body: unknown;
  /** For an aggregator. */
  extract: boolean;
}

export function readSteps(dag: unknown, owner: string): Step[] {
  if (!isRecord(dag)) {
    throw new WorkflowError(
      `The metatask ${owner} needs a parameter DAG, whose default has its steps.`,
    );
  }
  return Object.entries(dag).map(([id, step]) =>
    readStep(id.toLowerCase(), step, (cause) => {
      throw new WorkflowError(`In the DAG of ${owner}, step "${id}" ${cause}.`);
    }),
  );
}

function readStep(id: string, step: unknown, fail: (cause: string) => never): Step {
  const task = member(step, 'name');
  if (typeof task !== 'string' && !isRecord(task)) fail('needs a task as its "name"');
  const entries = (key: string): [string, unknown][] => {
    const value = member(step, key) ?? {};
    if (!isRecord(value)) fail(`needs an object as its "${key}"`);
    return Object.entries(value).map(([port, item]) => [port.toLowerCase(), item]);
  };
  const names = (key: string): [string, string][] =>
    entries(key).map(([port, name]) =>
      typeof name === 'string' ? [port, name.toLowerCase()] : fail(`needs names in its "${key}"`),
    );
  const constants = member(step, 'static_input');
  const extract = parameterOf(task, 'extract');
  return {
    id,
    kind: kindOf(task),
    task,
    static: entries('static_input'),
    external: names('external_input'),
    internal: names('internal_input').map(([port, source]) => {
      const parts = /^(.+)\.(.+)$/.exec(source) ?? fail(`takes "${source}", not step.parameter`);
      return [port, [parts[1]!, parts[2]!]];
    }),
    output: names('output'),
    body: member(parameterOf(member(constants, 'input_metatask'), 'DAG'), 'default'),
    extract: Boolean(
      member(constants, 'extract') ?? member(extract, 'value') ?? member(extract, 'default'),
    ),
  };
}

function kindOf(task: Step['task']): Step['kind'] {
  const is = (key: string, name: string): boolean => sameName(String(member(task, key)), name);
  if (is('routine', 'ENVIUnrollMetatask')) return 'loop';
  return is('base_class', 'ENVIInputToListTask') ? 'aggregator' : 'task';
}

function member(object: unknown, key: string): unknown {
  if (!isRecord(object)) return undefined;
  return Object.entries(object).find(([name]) => sameName(name, key))?.[1];
}

function parameterOf(definition: unknown, name: string): unknown {
  const parameters = member(definition, 'parameters');
  if (!Array.isArray(parameters)) return undefined;
  return parameters.find((parameter) => sameName(String(member(parameter, 'name')), name));
}
