import { DEFAULT_NAME_PATTERN, outputName, readRecipe, runBatch } from '@gpr/batch';
import { parseStep } from '@gpr/filters';
import { createStandardRegistry } from '@gpr/tasks';
import { checkInputs, visibleParameters, type TaskDefinition, type Values } from '@tasks/registry';
import { findParameter, mapElements, stringifyJson, typeInfo } from '@tasks/validate';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from './failure';
import { inputOptions, type InputFlags } from './options/input';
import type { StepFlags } from './options/steps';
import { taskInputs, type TaskInputFlags } from './options/task-inputs';
import { BatchReport } from './reports/batch-report';
import { outputsText } from './task-host';

export interface ActionFlags extends InputFlags, StepFlags, TaskInputFlags {
  recipe?: string;
  outDir?: string;
  name?: string;
  force?: boolean;
  log?: string;
  json?: boolean;
}

/** What `gpr watch` does with each profile. Making one checks all that can be checked beforehand. */
type Action = (profile: string) => Promise<void>;

export async function recipeAction(flags: ActionFlags, signal: AbortSignal): Promise<Action> {
  const { recipe, outDir, name = DEFAULT_NAME_PATTERN, log } = flags;
  if (outDir === undefined) {
    throw new UsageError('Give --out-dir DIR with --recipe FILE or -s STEP, or give --task NAME.');
  }
  const replayed = recipe === undefined ? [] : await readRecipe(recipe);
  const steps = [...replayed, ...(flags.step ?? []).map(parseStep)];
  if (outputName(name, 'one', 1) === outputName(name, 'other', 2)) {
    throw new UsageError('--name needs {stem} or {n}, or every profile would get the same name.');
  }
  const numberOf = numbering();
  /** Each output, and the profile that it was made from. */
  const made = new Map<string, string>();
  return async (profile) => {
    if (made.has(resolve(profile))) return;
    const output = join(outDir, outputName(name, profile, numberOf(profile)));
    const overwrite = made.get(resolve(output)) === profile || flags.force;
    mkdirSync(outDir, { recursive: true });
    await new BatchReport({ json: flags.json }).follow(async (listeners) => {
      const request = { inputs: [profile], output, steps, overwrite, open: inputOptions(flags) };
      const logging = log === undefined ? undefined : { path: log };
      const outcomes = await runBatch(request, { ...listeners, signal, log: logging });
      if (outcomes[0]?.status === 'done') made.set(resolve(output), profile);
      return outcomes;
    });
  };
}

export async function taskAction(
  name: string,
  pairs: readonly string[],
  flags: ActionFlags,
  signal: AbortSignal,
): Promise<Action> {
  const registry = createStandardRegistry();
  const task = await registry.load(name);
  const template = withProfile(task, taskInputs(task, pairs, flags));
  if (flags.force && findParameter(task.parameters, 'overwrite')) template.overwrite = true;
  checkInputs(task, template);
  const workingFolder = flags.outDir ?? '.';
  const numberOf = numbering();
  const printed: string[] = [];
  return async (profile) => {
    const file = resolve(profile);
    // A task may write into the folder that is watched, and must not be fed its own outputs.
    if (printed.some((text) => text.includes(JSON.stringify(file)))) return;
    const fill = (value: unknown): unknown =>
      typeof value === 'string'
        ? value.replace(/\{(file|stem|n(:\d+)?)\}/g, (field) =>
            field === '{file}' ? file : outputName(field, file, numberOf(file)),
          )
        : value;
    const inputs = Object.entries(template).map(
      ([key, value]) => [key, mapElements(value, fill)] as const,
    );
    mkdirSync(workingFolder, { recursive: true });
    const outputs = await registry.runToJson(task, Object.fromEntries(inputs), {
      signal,
      workingFolder,
    });
    printed.push(outputsText(outputs));
    console.log(printed.at(-1));
  };
}

/** Unless an input says `{file}`, the profile goes to the first that is free and can take it. */
function withProfile(task: TaskDefinition, inputs: Values): Values {
  if (stringifyJson(inputs).includes('{file}')) return inputs;
  const given = Object.keys(inputs).map((key) => findParameter(task.parameters, key));
  const free = visibleParameters(task, 'input').filter((input) => {
    const { kind, element } = typeInfo(input.type);
    return (
      !given.includes(input) && (kind === 'uri' || element === 'STRING' || element === 'ENVIRASTER')
    );
  });
  const taker = findParameter(free, 'input_location') ?? free[0];
  if (taker) return { ...inputs, [taker.name]: '{file}' };
  throw new UsageError(`${task.name} has no input for the profile. Name one, as in name={file}.`);
}

/** Numbers profiles from 1 as they arrive. One that comes again keeps its number. */
function numbering(): (profile: string) => number {
  const numbers = new Map<string, number>();
  return (profile) => {
    if (!numbers.has(profile)) numbers.set(profile, numbers.size + 1);
    return numbers.get(profile)!;
  };
}
