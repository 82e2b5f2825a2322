import { watchProfiles } from '@gpr/tasks';
import { messageOf } from '@tasks/registry';
import { Option, type Command } from 'commander';
import { UsageError } from '../failure';
import { addInputOptions, inputOptions } from '../options/input';
import { numberOption } from '../options/number';
import { addStepOption } from '../options/steps';
import { addTaskInputs, type TaskInputFlags } from '../options/task-inputs';
import { recipeAction, type RecipeFlags } from '../watch/recipe-action';
import { taskAction } from '../watch/task-action';

interface Flags extends RecipeFlags, TaskInputFlags {
  task?: string;
  interval?: number;
  existing?: boolean;
}

const EXAMPLES = `
A profile is taken once it and its header have stopped changing. One failure does not end the watch;
Ctrl+C does. In a task's inputs, {file} is the profile's path, {stem} its name and {n} its number.

Examples:
  gpr watch incoming --recipe line7.bin --out-dir filtered
  gpr watch incoming --task render_profile 'output_location={stem}.png' --out-dir figures`;

const LONGEST_INTERVAL_S = 86_400;

export function define(command: Command, interrupted: AbortSignal): void {
  addTaskInputs(command.argument('<dir>', 'the folder to watch'));
  addStepOption(command, 'a step; repeat it for more, in order')
    .option('--recipe <file>', 'steps to run first: a JSON file, an earlier output, or "auto"')
    .addOption(
      new Option('--task <task>', 'run this task in place of steps').conflicts([
        'step',
        'recipe',
        'name',
        'log',
      ]),
    )
    .option('--out-dir <dir>', "the folder for outputs, and a task's working folder")
    .option('--name <pattern>', 'their names, from {stem}, {n}, {n:03} (default: {stem}.bin)')
    .option('--force', 'replace outputs that exist')
    .option('--log <file>', 'append each file, its steps and its outcome to a log')
    .option('--existing', 'also take the profiles that are there already')
    .addOption(numberOption('--interval <seconds>', 'time between looks (default: 1)'))
    .option('--json', 'print each outcome as one object a line');
  addInputOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((folder: string, pairs: string[], flags: Flags) =>
      watch(folder, pairs, flags, interrupted),
    );
}

async function watch(
  folder: string,
  pairs: string[],
  flags: Flags,
  signal: AbortSignal,
): Promise<void> {
  const { task, interval: intervalS = 1, existing } = flags;
  if (!(intervalS > 0 && intervalS <= LONGEST_INTERVAL_S)) {
    throw new UsageError(`--interval must be above 0 and at most ${LONGEST_INTERVAL_S} seconds.`);
  }
  if (task === undefined && (pairs.length > 0 || flags.input !== undefined)) {
    throw new UsageError('Give one folder. name=value and --input are for --task.');
  }
  const act =
    task === undefined
      ? await recipeAction(flags, signal)
      : await taskAction(task, pairs, flags, signal);
  const arrivals = watchProfiles(folder, {
    ...{ signal, intervalS, existing, open: inputOptions(flags) },
    onReady: () => console.error(`Watching ${folder}. Press Ctrl+C to stop.`),
    onWaiting: (reason) => console.error(`waiting: ${reason}`),
  });
  for await (const path of arrivals) {
    try {
      await act(path);
    } catch (error) {
      signal.throwIfAborted();
      console.error(`error: ${path}: ${messageOf(error)}`);
    }
  }
}
