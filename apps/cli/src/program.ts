import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { commandList } from './command-list';
import { describeFailure, exitStatus } from './failure';
import { outliveReaders, watchInterrupts } from './interrupts';

/** Runs `gpr` with the given arguments, and returns its exit status. */
export async function runCommandLine(args: readonly string[]): Promise<number> {
  const interrupted = watchInterrupts();
  outliveReaders();
  try {
    const program = await createProgram(args, interrupted);
    await program.parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? exitStatus.done);
  } catch (error) {
    if (interrupted.aborted) return exitStatus.interrupted;
    if (error instanceof CommanderError) {
      return error.exitCode === 0 ? exitStatus.done : exitStatus.wrongUsage;
    }
    const { message, status } = describeFailure(error);
    console.error(`error: ${message}`);
    return status;
  }
}

async function createProgram(args: readonly string[], interrupted: AbortSignal): Promise<Command> {
  const program = new Command('gpr')
    .description(manifest.description)
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    .addHelpText('after', '\nExample:\n  gpr demo');
  const wanted = args[0] === 'help' ? args[1] : args[0];
  for (const { name, summary, load } of commandList) {
    const command = program.command(name).description(summary).summary(summary);
    if (name === wanted) (await load()).define(command, interrupted);
  }
  return program;
}
