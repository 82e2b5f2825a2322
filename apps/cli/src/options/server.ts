import { loadConfig, type ServerConfig } from '@ese/server';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { homedir } from 'node:os';
import { join } from 'node:path';
import manifest from '../../../../package.json' with { type: 'json' };

export interface ServerFlags {
  config?: string;
  workDir?: string;
  workers?: number;
}

export function addServerOptions(command: Command): Command {
  return command
    .option('--config <file>', 'a server.cfg (default: bin/server.cfg in the work folder)')
    .option(
      '--work-dir <dir>',
      `jobs, data and logs (default: ESE_WORK_DIR, or ${defaultWorkFolder()})`,
    )
    .option('--workers <n>', 'how many jobs run at once', wholeNumberUpTo(999));
}

export const workerScript = new URL('./job.worker.js', import.meta.url);

/** The variable keeps a password out of the list of processes. */
export function queueOption(about: string): Option {
  return new Option('--queue <url>', `${about}, such as redis://HOST:6379`).env('GPR_QUEUE');
}

export function printWarning(message: string): void {
  console.error(`warning: ${message}`);
}

export function serverConfig({ config, workDir }: ServerFlags): Promise<ServerConfig> {
  return loadConfig({
    file: config,
    workFolder: workDir,
    defaultWorkFolder: defaultWorkFolder(),
    version: manifest.version,
  });
}

export function wholeNumberUpTo(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
  };
}

function defaultWorkFolder(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  const inHome = process.platform === 'darwin' ? 'Library/Application Support' : '.local/share';
  return join(XDG_DATA_HOME || LOCALAPPDATA || join(homedir(), inHome), 'gpr-server');
}
