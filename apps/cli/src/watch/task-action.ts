import { outputName } from '@gpr/batch';
import { createStandardRegistry } from '@gpr/tasks';
import { checkInputs, type TaskDefinition, type Values } from '@tasks/registry';
import { findParameter, mapElements, stringifyJson, typeInfo } from '@tasks/validate';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../failure';
import type { InputFlags } from '../options/input';
import { freeInputs, taskInputs, withDefaults, type TaskInputFlags } from '../options/task-inputs';
import { outputsText, warnOfHiddenTasks } from '../task-host';
import { numbering, type Action, type ActionFlags } from './action';
import { runInEngine } from './run-in-engine';

export async function taskAction(
  name: string,
  pairs: readonly string[],
  flags: ActionFlags & TaskInputFlags,
  signal: AbortSignal,
): Promise<Action> {
  const registry = createStandardRegistry();
  warnOfHiddenTasks(registry, [name]);
  const task = await registry.load(name);
  const given = taskInputs(task, pairs, flags);
  const template = withProfile(task, withDefaults(task, given, readingInputs(flags)));
  checkInputs(task, template);
  const workingFolder = resolve(flags.outDir ?? '.');
  const taskName = resolve(name) === task.file ? task.file : name;
  const numberOf = numbering();
  // A task may write into the folder that is watched, and must not be fed its own outputs.
  const made = new Set<string>();
  return async (profile) => {
    const file = resolve(profile);
    if (made.has(file)) return;
    const inputParameters = filledIn(template, file, numberOf(file));
    mkdirSync(workingFolder, { recursive: true });
    const options = { workingFolder, path: registry.path, force: flags.force, signal };
    const outputs = await runInEngine({ taskName, inputParameters }, options);
    for (const text of textsIn(outputs)) made.add(resolve(workingFolder, text));
    made.delete(file);
    console.log(outputsText(outputs));
  };
}

/** The flags that say how to read a profile, as the radar tasks take them. */
function readingInputs(flags: InputFlags): Values {
  return {
    header_file: flags.header && resolve(flags.header),
    gps_file: flags.gps && resolve(flags.gps),
    time_window: flags.timeWindow,
    sample_interval: flags.sampleInterval,
    trace_spacing: flags.traceSpacing,
    byte_order: flags.byteOrder,
    channel: flags.channel,
    survey_mode: flags.surveyMode,
    first_offset: flags.firstOffset,
  };
}

/** Unless an input says `{file}`, the profile goes to the first that is free and can take it. */
function withProfile(task: TaskDefinition, inputs: Values): Values {
  if (stringifyJson(inputs).includes('{file}')) return inputs;
  const free = freeInputs(task, inputs).filter(({ type }) => {
    const { kind, element } = typeInfo(type);
    return kind === 'uri' || element === 'STRING' || element === 'ENVIRASTER';
  });
  const taker = findParameter(free, 'input_location') ?? free[0];
  if (taker) return { ...inputs, [taker.name]: '{file}' };
  throw new UsageError(`${task.name} has no input for the profile. Name one, as in name={file}.`);
}

function filledIn(template: Values, file: string, number: number): Values {
  const fill = (value: unknown): unknown =>
    typeof value === 'string'
      ? value.replace(/\{(file|stem|n(:\d+)?)\}/g, (field) =>
          field === '{file}' ? file : outputName(field, file, number),
        )
      : value;
  const entries = Object.entries(template).map(([key, value]) => [key, mapElements(value, fill)]);
  return Object.fromEntries(entries) as Values;
}

function textsIn(json: unknown): string[] {
  if (typeof json === 'string') return [json];
  return typeof json === 'object' && json !== null ? Object.values(json).flatMap(textsIn) : [];
}
