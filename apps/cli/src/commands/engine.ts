import { createStandardRegistry } from '@gpr/tasks';
import { answerEngineRequest, readEngineRequest, type Values } from '@tasks/registry';
import type { Command } from 'commander';
import { addAbortSignal } from 'node:stream';
import { describeFailure, UsageError } from '../failure';
import { hostTask, warnOfHiddenTasks } from '../task-host';

export function define(command: Command, interrupted: AbortSignal): void {
  command
    .argument('[engine]', 'IDL sees only idltask files; ENVI, the default, sees every form')
    .option('--force', 'replace outputs that exist')
    .option('--compile', 'accepted and ignored')
    .option('--license-timeout <seconds>', 'accepted and ignored')
    .addHelpText(
      'after',
      '\nIt reads one request from standard input, and prints {"outputParameters":{…}}.\n' +
        `\nExample:\n  echo '{"taskName":"QueryTaskCatalog"}' | gpr engine IDL`,
    )
    .action(async (engine: string | undefined, { force = false }: { force?: boolean }) => {
      if (!/^(IDL|ENVI)$/i.test(engine ?? 'ENVI')) {
        throw new UsageError(`Unknown engine ${JSON.stringify(engine)}. Give IDL or ENVI.`);
      }
      try {
        await serve(engine?.toUpperCase() === 'IDL', force, interrupted);
      } catch (error) {
        if (interrupted.aborted) throw error;
        // Clients match on how the message begins, so it has no "error:" before it.
        const { message, status } = describeFailure(error);
        console.error(message);
        process.exitCode = status;
      }
    });
}

function serve(onlyIdl: boolean, overwrite: boolean, interrupted: AbortSignal): Promise<void> {
  const registry = createStandardRegistry(onlyIdl ? { forms: ['idl'] } : {});
  let inputs: Values = {};
  return hostTask(
    async () => {
      const request = await readEngineRequest(registry, addAbortSignal(interrupted, process.stdin));
      inputs = request.inputs;
      if (request.task.file === undefined) warnOfHiddenTasks(registry, [request.task.name]);
      return request.task;
    },
    (task, options) => answerEngineRequest(registry, { task, inputs }, { ...options, overwrite }),
    interrupted,
  );
}
