import { createStandardRegistry } from '@gpr/tasks';
import { messageOf, toTaskFile, visibleParameters, type TaskDefinition } from '@tasks/registry';
import { sameName, stringifyJson } from '@tasks/validate';
import type { Command } from 'commander';
import { exitStatus } from '../failure';
import { addRemoteOptions, isRemote, type RemoteFlags } from '../options/remote';
import { addTaskInputs, taskInputs, type TaskInputFlags } from '../options/task-inputs';
import { taskHelp, taskList } from '../reports/task-help';
import { hostTask, outputsText, warnOfHiddenTasks } from '../task-host';

const TASK = 'a name, or the path of a .task file or defineTask module';

export function define(command: Command, interrupted: AbortSignal): void {
  const subcommand = (name: string, summary: string, example: string): Command =>
    command
      .command(name)
      .description(summary)
      .addHelpText('after', `\nExample:\n  gpr task ${name} ${example}`);
  command.addHelpText(
    'after',
    '\nYour own tasks are found in the current directory, then in the folders of IDL_PATH.\n' +
      '\nExample:\n  gpr task run dc_removal input_location=line7.rd3 output_location=line7.bin',
  );

  subcommand('list', 'list the tasks', '--tag filter')
    .option('--tag <tag>', 'only those with this tag')
    .option('--json', 'print one object a line')
    .action(list);

  subcommand('show', "describe a task's inputs and outputs", 'get_gpr_depth')
    .argument('<task>', TASK)
    .option('--json', 'print the definition, with the keys of a task file')
    .action(show);

  subcommand('validate', 'check task files', '*.task')
    .argument('<file...>', '.task files or defineTask modules')
    .option('--json', 'print one object a line')
    .action(validate);

  const example =
    'get_gpr_distance current_trace=500 num_traces=1000 start_distance=0 end_distance=100';
  addRemoteOptions(
    addTaskInputs(
      subcommand('run', 'run a task, and print its outputs as JSON', example).argument(
        '<task>',
        TASK,
      ),
    ),
  ).action(async (name: string, pairs: string[], flags: TaskInputFlags & RemoteFlags) => {
    const runner = isRemote(flags) ? (await import('../remote-task')).runRemoteTask : run;
    await runner(name, pairs, flags, interrupted);
  });

  subcommand('export', 'write any task out as a .task file', 'dewow -o my_dewow.task')
    .argument('<task>', TASK)
    .option('-o, --output <file>', 'default: standard output')
    .option('--force', 'replace the file if it exists')
    .action(exportTask);
}

async function list({ tag, json }: { tag?: string; json?: boolean }): Promise<void> {
  const registry = createStandardRegistry();
  await registry.loadAll();
  const tasks = registry
    .names()
    .map((name) => [name, registry.get(name)] as const)
    .filter(([, { tags }]) => tag === undefined || tags.some((one) => sameName(one, tag)));
  for (const { message } of registry.problems()) console.error(`warning: ${message}`);
  warnOfHiddenTasks(registry, registry.names());
  if (!json && tasks.length > 0) console.log(taskList(tasks));
  for (const [name, { displayName, description, tags, file = null }] of json ? tasks : []) {
    console.log(JSON.stringify({ name, displayName, description, tags, file }));
  }
}

async function show(name: string, { json }: { json?: boolean }): Promise<void> {
  const task = await createStandardRegistry().load(name);
  const visible = { ...task, parameters: visibleParameters(task) };
  console.log(json ? stringifyJson(toTaskFile(visible)) : taskHelp(task));
}

async function validate(files: string[], { json }: { json?: boolean }): Promise<void> {
  const registry = createStandardRegistry();
  for (const file of files) {
    let tasks: TaskDefinition[] = [];
    let error: string | null = null;
    try {
      tasks = await registry.loadFile(file);
    } catch (failure) {
      error = messageOf(failure);
      process.exitCode = exitStatus.failed;
    }
    const warnings = tasks.flatMap((task) => task.warnings ?? []);
    if (json) console.log(JSON.stringify({ file, valid: error === null, error, warnings }));
    else if (error !== null) console.error(`error: ${error}`);
    else {
      for (const warning of warnings) console.error(`warning: ${warning}`);
      console.log(`${file}: valid`);
    }
  }
}

function run(
  name: string,
  pairs: string[],
  flags: TaskInputFlags & { force?: boolean },
  signal: AbortSignal,
): Promise<void> {
  const registry = createStandardRegistry();
  warnOfHiddenTasks(registry, [name]);
  return hostTask(
    () => registry.load(name),
    async (task, options) => {
      const inputs = taskInputs(task, pairs, flags);
      const overwrite = flags.force;
      return outputsText(await registry.runToJson(task, inputs, { ...options, overwrite }));
    },
    signal,
  );
}

async function exportTask(
  name: string,
  flags: { output?: string; force?: boolean },
): Promise<void> {
  const text = `${stringifyJson(toTaskFile(await createStandardRegistry().load(name)), 2)}\n`;
  if (flags.output === undefined) process.stdout.write(text);
  else {
    const { writeWhole } = await import('@gpr/formats');
    await writeWhole(flags.output, text, { overwrite: flags.force });
  }
}
