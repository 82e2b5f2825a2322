import { startNode } from '@ese/server';
import { InvalidArgumentError, type Command } from 'commander';
import { once } from 'node:events';
import {
  addServerOptions,
  printWarning,
  queueOption,
  serverConfig,
  workerScript,
  type ServerFlags,
} from '../options/server';

interface Flags extends ServerFlags {
  queue: string;
  name?: string;
  route?: string[];
}

export function define(command: Command, interrupted: AbortSignal): void {
  command.addOption(queueOption("the master's Redis").makeOptionMandatory());
  addServerOptions(command)
    .option('--name <name>', "what the console calls this node (default: the machine's name)", word)
    .option(
      '--route <names>',
      "take these routes' jobs instead of the route named default, with commas between",
      (text, earlier: string[] | undefined) => [...(earlier ?? []), ...text.split(',').map(word)],
    )
    .addHelpText(
      'after',
      '\nExample:\n  gpr serve --queue redis://127.0.0.1:6379\n' +
        '  gpr worker --queue redis://127.0.0.1:6379 --workers 4',
    )
    .action((flags: Flags) => work(flags, interrupted));
}

async function work(flags: Flags, interrupted: AbortSignal): Promise<void> {
  const config = await serverConfig(flags);
  const workers = flags.workers ?? config.workersOnNodes;
  const node = await startNode({
    config: { ...config, workersOnNodes: workers },
    queue: flags.queue,
    name: flags.name,
    routes: flags.route,
    findWorkFolder: !(flags.workDir ?? flags.config ?? process.env.ESE_WORK_DIR),
    workerScript,
    onWarning: printWarning,
    signal: interrupted,
  });
  const files = node.sharesWorkFolder ? "shares the master's work folder" : 'fetches its files';
  console.log(`Joined as ${node.name}, which runs ${workers} at once and ${files}`);
  const leave = async (): Promise<undefined> => {
    if (!interrupted.aborted) await once(interrupted, 'abort');
    console.error('Leaving once the running jobs have ended. Interrupt again to stop them.');
    await node.leave();
  };
  const refusal = await Promise.race([node.refused, leave()]);
  await node.close();
  if (refusal) throw refusal;
}

function word(text: string): string {
  if (/^[\w.-]{1,64}$/.test(text)) return text;
  throw new InvalidArgumentError('Give up to 64 letters, digits, _, . or -.');
}
