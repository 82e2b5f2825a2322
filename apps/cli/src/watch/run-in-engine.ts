import type { Values } from '@tasks/registry';
import { parseJson, stringifyJson } from '@tasks/validate';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { text } from 'node:stream/consumers';

interface EngineOptions {
  workingFolder: string;
  /** The folders in which tasks are looked for. */
  path: readonly string[];
  force?: boolean;
  signal: AbortSignal;
}

/**
 * Runs a task in a `gpr engine` of its own, which is all that it can bring down, and gives its
 * outputs as JSON. The engine's messages go straight to standard error.
 */
export async function runInEngine(
  request: { taskName: string; inputParameters: Values },
  { workingFolder, path, force, signal }: EngineOptions,
): Promise<Values> {
  signal.throwIfAborted();
  const engine = spawn(
    process.execPath,
    [process.argv[1]!, 'engine', ...(force ? ['--force'] : [])],
    {
      cwd: workingFolder,
      env: { ...process.env, IDL_PATH: path.join(delimiter) },
      stdio: ['pipe', 'pipe', 'inherit'],
      // Ctrl+C is passed on below. If the terminal sent it too, the task would get no time to tidy up.
      detached: process.platform !== 'win32',
    },
  );
  const interrupt = (): void => void engine.kill();
  const kill = (): void => void engine.kill('SIGKILL');
  signal.addEventListener('abort', interrupt);
  process.once('exit', kill);
  try {
    // An engine that ends before it has read is reported by its status.
    engine.stdin.on('error', () => undefined).end(stringifyJson(request));
    const [answer] = await Promise.all([text(engine.stdout), once(engine, 'close')]);
    if (engine.exitCode === 0) {
      return (parseJson(answer, "The task's answer") as { outputParameters: Values })
        .outputParameters;
    }
    throw new Error(
      `The task ${engine.signalCode ? `was ended by ${engine.signalCode}` : 'failed'}.`,
    );
  } finally {
    signal.removeEventListener('abort', interrupt);
    process.off('exit', kill);
  }
}
