import type { Command } from 'commander';

export interface RemoteFlags {
  server?: string;
  token?: string;
  download?: string;
  force?: boolean;
}

export function addRemoteOptions(command: Command): Command {
  return command
    .option('--server <url>', 'run it on a job server; local input files are uploaded')
    .option('--token <token>', "the server's token (default: GPR_TOKEN)")
    .option('--download <dir>', 'fetch the files that the job wrote')
    .option('--force', "replace files that exist: downloads, or here a task's outputs");
}

export function isRemote({ server, token, download }: RemoteFlags): boolean {
  return [server, token, download].some((flag) => flag !== undefined);
}
