import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { gprPath } from './run-gpr';

export interface RunningGpr {
  url: string;
  /** Ends the process, and gives its exit status. */
  stop: (signal?: NodeJS.Signals) => Promise<number | null>;
}

/** Starts a command that listens, such as `view`, and waits for the address that it prints. */
export async function startGpr(
  args: readonly string[],
  { cwd, env }: { cwd?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<RunningGpr> {
  const child = spawn(process.execPath, [gprPath, ...args], {
    cwd,
    env: { ...process.env, ...env },
  });
  const [stderr, ended] = [text(child.stderr), once(child, 'exit')];
  const stop: RunningGpr['stop'] = async (signal) => {
    child.kill(signal);
    await ended;
    return child.exitCode;
  };
  for await (const line of createInterface(child.stdout)) {
    const url = /http:\/\/\S+:\d+/.exec(line)?.[0];
    if (url) return { url, stop };
  }
  throw new Error(`gpr ${args.join(' ')} printed no address: ${await stderr}`);
}
