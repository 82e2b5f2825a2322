import { startServer, type Service } from '@ese/server';
import type { Command } from 'commander';
import { once } from 'node:events';
import {
  addServerOptions,
  printWarning,
  queueOption,
  serverConfig,
  wholeNumberUpTo,
  workerScript,
  type ServerFlags,
} from '../options/server';

interface Flags extends ServerFlags {
  host?: string;
  port?: number;
  token?: string;
  behindProxy?: boolean;
  queue?: string;
}

const radarService: Service = {
  path: 'GPR',
  description: 'Ground-penetrating radar tasks and workflows',
  executionType: 'asynchronous',
};

export function define(command: Command, interrupted: AbortSignal): void {
  addServerOptions(command)
    .option('--host <address>', 'where to listen (default: 127.0.0.1); any other needs a token')
    .option('--port <n>', '0 picks a free one (default: 8181)', wholeNumberUpTo(65_535))
    .option('--token <token>', 'what clients must present (default: GPR_TOKEN)')
    .option('--behind-proxy', 'a proxy guards the server, so it needs no token')
    .addOption(queueOption('be the master of a cluster on this Redis'))
    .addHelpText(
      'after',
      '\nExample:\n  gpr serve --workers 2\n' +
        "  curl 'http://127.0.0.1:8181/ese/services/SyncService/ese_addition/execute?a=1&b=2'",
    )
    .action((flags: Flags) => serve(flags, interrupted));
}

async function serve(flags: Flags, interrupted: AbortSignal): Promise<void> {
  const config = await serverConfig(flags);
  const server = await startServer({
    config: {
      ...config,
      host: flags.host ?? config.host,
      port: flags.port ?? config.port,
      behindProxy: flags.behindProxy ?? config.behindProxy,
      workersOnMaster: flags.workers ?? config.workersOnMaster,
    },
    token: flags.token || process.env.GPR_TOKEN || undefined,
    queue: flags.queue || undefined,
    workerScript,
    services: [radarService],
    onWarning: printWarning,
  });
  console.error(`Work folder: ${config.workFolder}\nAdmin token: in ${server.adminTokenPath}`);
  console.log(`Listening on ${server.url}`);
  console.error(`Console: ${server.url}/ese/admin`);
  if (!interrupted.aborted) await once(interrupted, 'abort');
  await server.close();
}
