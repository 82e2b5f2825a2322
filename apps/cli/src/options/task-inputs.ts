import { readJsonFile, visibleParameters, type TaskDefinition, type Values } from '@tasks/registry';
import {
  findParameter,
  isRecord,
  parseJson,
  parseValue,
  typeInfo,
  type Parameter,
} from '@tasks/validate';
import type { Command } from 'commander';
import { UsageError } from '../failure';

export interface TaskInputFlags {
  input?: string;
}

export function addTaskInputs(command: Command): Command {
  return command
    .argument('[name=value...]', 'inputs; an array is JSON, a list with commas, or repeated')
    .option('--input <json|@file>', 'inputs as a JSON object; name=value wins over it');
}

/** The inputs from `--input` and from `name=value` arguments, not yet checked. */
export function taskInputs(
  { parameters }: Pick<TaskDefinition, 'parameters'>,
  pairs: readonly string[],
  { input }: TaskInputFlags,
): Values {
  const typed = new Map<string, unknown>();
  for (const pair of pairs) {
    const [, key, text] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (key === undefined || text === undefined) {
      throw new UsageError(`Give an input as name=value, not as ${JSON.stringify(pair)}.`);
    }
    const parameter = findParameter(parameters, key);
    const name = parameter?.name ?? key;
    const value = parameter ? parseValue(parameter, text) : text;
    if (!typed.has(name)) typed.set(name, value);
    else if (typeInfo(parameter?.type ?? '').isArray)
      typed.set(name, [typed.get(name), value].flat());
    else throw new UsageError(`${name} is given twice.`);
  }
  const fromJson = Object.entries(readInput(input)).filter(
    ([key]) => !typed.has(findParameter(parameters, key)?.name ?? key),
  );
  return Object.fromEntries([...fromJson, ...typed]);
}

function readInput(input = '{}'): Values {
  const json = input.startsWith('@') ? readJsonFile(input.slice(1)) : parseInline(input);
  if (isRecord(json)) return json;
  throw new UsageError('--input must be a JSON object, such as {"a":1}.');
}

function parseInline(text: string): unknown {
  try {
    return parseJson(text, '--input');
  } catch (error) {
    throw new UsageError(`${(error as Error).message} To read a file, give @FILE.`);
  }
}

/** The inputs, and those of some values that the task takes and is not given. */
export function withDefaults(task: TaskDefinition, inputs: Values, defaults: Values): Values {
  const free = freeInputs(task, inputs);
  const taken = Object.entries(defaults).filter(
    ([name, value]) => value !== undefined && findParameter(free, name),
  );
  return { ...inputs, ...Object.fromEntries(taken) };
}

/** The inputs of a task that are not given. */
export function freeInputs(task: TaskDefinition, inputs: Values): Parameter[] {
  const given = Object.keys(inputs).map((key) => findParameter(task.parameters, key));
  return visibleParameters(task, 'input').filter((input) => !given.includes(input));
}
