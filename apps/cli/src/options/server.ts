import { loadConfig, type ServerConfig } from '@ese/server';
import { InvalidArgumentError, type Command } from 'commander';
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
