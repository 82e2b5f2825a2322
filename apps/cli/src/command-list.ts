import type { Command } from 'commander';

/** What each file in `commands/` exports: it adds its arguments, help and action. */
export interface CommandModule {
  define: (command: Command, interrupted: AbortSignal) => void;
}

interface ListedCommand {
  name: string;
  summary: string;
  /** Start-up is most of a short run, so only the command that is used gets loaded. */
  load: () => Promise<CommandModule>;
}

export const commandList: readonly ListedCommand[] = [
  {
    name: 'steps',
    summary: 'List the processing steps, or show the parameters of one',
    load: () => import('./commands/steps'),
  },
  {
    name: 'process',
    summary: 'Filter, convert or draw one profile or many',
    load: () => import('./commands/process'),
  },
  {
    name: 'serve',
    summary: 'run tasks as jobs over HTTP, for ENVI Services Engine, GSF and Esri clients',
    load: () => import('./commands/serve'),
  },
];
