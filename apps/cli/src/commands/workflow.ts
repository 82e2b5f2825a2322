import { createStandardRegistry } from '@gpr/tasks';
import { defaultTaskPath, type TaskRegistry } from '@tasks/registry';
import { ParameterError, stringifyJson } from '@tasks/validate';
import {
  dehydrateResult,
  readWorkflow,
  runWorkflow,
  validateWorkflow,
  WorkflowError,
  workflowTask,
  workflowWarnings,
  writeWorkflow,
  type Finding,
  type Workflow,
} from '@tasks/workflow';
import type { Command } from 'commander';
import { existsSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { exitStatus, UsageError } from '../failure';
import { addTaskInputs, taskInputs, type TaskInputFlags } from '../options/task-inputs';
import { hostTask, warnOfHiddenTasks } from '../task-host';

interface RunFlags extends TaskInputFlags {
  force?: boolean;
}

interface Verdict {
  errors: Finding[];
  warnings: Finding[];
}

export function define(command: Command, interrupted: AbortSignal): void {
  const subcommand = (name: string, summary: string, example: string): Command =>
    command
      .command(name)
      .description(summary)
      .argument('<file>', 'a .model file, or JSON with "nodes" and "edges"')
      .addHelpText('after', `\nExample:\n  gpr workflow ${name} ${example}`);
  command.addHelpText(
    'after',
    '\nYour own tasks are found in the current directory, on IDL_PATH, and beside the workflow.\n' +
      '\nExample:\n  gpr workflow run snow.json folder=survey density=0.35',
  );

  subcommand('validate', 'check a workflow', 'snow.json')
    .option('--structure-only', 'only warn of tasks that are not at hand, such as those of ENVI')
    .option('--json', 'print the verdict and the findings as one object')
    .action(validate);

  addTaskInputs(
    subcommand('run', 'run a workflow, and print its outputs as JSON', 'snow.json folder=survey'),
  )
    .option('--force', 'replace outputs that exist')
    .action((file: string, pairs: string[], flags: RunFlags) =>
      run(file, pairs, flags, interrupted),
    );

  subcommand('export', 'save a workflow for ENVI Modeler', 'snow.json -o snow.model')
    .requiredOption(
      '-o, --output <file>',
      'a .model file; or .json or .workflow, for nodes and edges',
    )
    .option('--force', 'replace the file if it exists')
    .action(exportWorkflow);
}

async function validate(
  file: string,
  { json, structureOnly }: { json?: boolean; structureOnly?: boolean },
): Promise<void> {
  const verdict = await judge(readWorkflow(file), registryFor(file), structureOnly);
  const valid = verdict.errors.length === 0;
  if (!valid) process.exitCode = exitStatus.failed;
  if (json) console.log(JSON.stringify({ file, valid, ...verdict }));
  else if (report(file, verdict)) console.log(`${file}: valid`);
}

async function run(
  file: string,
  pairs: string[],
  flags: RunFlags,
  interrupted: AbortSignal,
): Promise<void> {
  const [workflow, registry] = [readWorkflow(file), registryFor(file)];
  await hostTask(
    () => Promise.resolve(workflowTask(file, workflow, registry)),
    async (task, options) => {
      const inputs = taskInputs(task, pairs, flags);
      const names = workflow.nodes.map(({ task_name }) => task_name);
      warnOfHiddenTasks(
        registry,
        names.filter((name) => typeof name === 'string'),
      );
      const result = await runWorkflow(workflow, inputs, registry, {
        ...options,
        overwrite: flags.force,
      }).catch(naming(file));
      const { outputs, displayed } = await dehydrateResult(result, registry.createContext(options));
      // The names of outputs are in lower case, so none can be this one.
      return stringifyJson({
        ...outputs,
        ...(displayed.length > 0 && { displayedValues: displayed }),
      });
    },
    interrupted,
  );
}

async function exportWorkflow(
  file: string,
  { output, force = false }: { output: string; force?: boolean },
): Promise<void> {
  const [workflow, registry] = [readWorkflow(file), registryFor(file)];
  if (!/\.(model|json|workflow)$/i.test(output)) {
    throw new UsageError(`${output}: a workflow is saved as .model, .json or .workflow.`);
  }
  if (existsSync(output) && realpathSync(output) === realpathSync(file)) {
    throw new UsageError(`${output}: this is the input. Choose another name.`);
  }
  if (existsSync(output) && !force) {
    throw new WorkflowError(`${output}: it already exists. Give --force to replace it.`, {
      code: 'cannot-write',
    });
  }
  // What came from a .model file is written back without a look at its tasks.
  const isLaidOut = workflow.nodes.every((node) =>
    Object.hasOwn(Object(node) as object, 'location'),
  );
  if (report(file, await judge(workflow, registry, isLaidOut))) {
    writeWorkflow(output, workflow, registry, { overwrite: force });
  } else {
    process.exitCode = exitStatus.failed;
  }
}

function registryFor(file: string): TaskRegistry {
  return createStandardRegistry({ path: [...defaultTaskPath(), dirname(file)] });
}

async function judge(
  { nodes, edges }: Workflow,
  registry: TaskRegistry,
  structureOnly = false,
): Promise<Verdict> {
  await registry.loadAll();
  const findings = validateWorkflow(nodes, edges, registry);
  const isWaived = ({ code }: Finding): boolean => structureOnly && code === 'unknown-task';
  return {
    errors: findings.filter((finding) => !isWaived(finding)),
    warnings: [...findings.filter(isWaived), ...workflowWarnings(nodes, edges, registry)],
  };
}

/** Prints the findings, and says whether the workflow is valid. */
function report(file: string, { errors, warnings }: Verdict): boolean {
  for (const { message } of warnings) console.error(`warning: ${file}: ${message}`);
  for (const { message } of errors) console.error(`error: ${file}: ${message}`);
  return errors.length === 0;
}

function naming(file: string): (error: unknown) => never {
  return (error) => {
    if (error instanceof ParameterError) throw new ParameterError(error.faults, file);
    if (!(error instanceof WorkflowError)) throw error;
    const remedy = error.findings.length > 1 ? ' "gpr workflow validate" lists them all.' : '';
    // That is an input of the node's task, which this command line cannot set.
    const message = error.message.replace('Give overwrite=true', 'Give --force');
    throw new WorkflowError(`${file}: ${message}${remedy}`, {
      code: error.code,
      cause: error,
    });
  };
}
