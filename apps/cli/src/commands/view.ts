import { InvalidArgumentError, type Command } from 'commander';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { addInputOptions, inputOptions, type InputFlags } from '../options/input';
import { Catalog } from '../view/catalog';
import { openBrowser } from '../view/open-browser';
import { LOOPBACK, startServer } from '../view/server';

const HIGHEST_PORT = 65_535;

const examples = `
Examples:
  gpr view line7.rd3
  gpr view season/ --port 8000 --no-open`;

interface ViewFlags extends InputFlags {
  port: number;
  open: boolean;
}

export function define(command: Command, interrupted: AbortSignal): void {
  command
    .argument('<paths...>', 'radar files, or folders of them')
    .option('--port <n>', 'port on this machine; 0 picks a free one', portArgument, 0)
    .option('--no-open', 'only print the address, and start no browser');
  addInputOptions(command)
    .addHelpText('after', examples)
    .action(async (paths: string[], flags: ViewFlags) => {
      const server = await startServer(new Catalog(paths, inputOptions(flags)), flags.port);
      const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
      console.log(url);
      console.error('The viewer is at that address. Ctrl+C stops it; your picks are kept.');
      if (flags.open) openBrowser(url);
      if (!interrupted.aborted) await once(interrupted, 'abort');
      server.close();
      server.closeAllConnections();
      interrupted.throwIfAborted();
    });
}

function portArgument(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${HIGHEST_PORT}.`);
}
