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
    name: 'demo',
    summary: 'Make a synthetic snow profile, and take it from raw data to water equivalent',
    load: () => import('./commands/demo'),
  },
  {
    name: 'info',
    summary: 'Show what a profile holds, or a table of a folder of them',
    load: () => import('./commands/info'),
  },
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
    summary: 'Run tasks as jobs over HTTP, for ENVI Services Engine, GSF and Esri clients',
    load: () => import('./commands/serve'),
  },
  {
    name: 'worker',
    summary: "Add this machine to a job server's cluster",
    load: () => import('./commands/worker'),
  },
  {
    name: 'view',
    summary: 'See, filter, measure and pick profiles in the browser',
    load: () => import('./commands/view'),
  },
  {
    name: 'pick',
    summary: 'Follow a reflector between anchor points, and save it as a layer',
    load: () => import('./commands/pick'),
  },
  {
    name: 'xyz',
    summary: 'Give picked layers their positions and depths',
    load: () => import('./commands/xyz'),
  },
  {
    name: 'stats',
    summary: 'Report the depth and snow water equivalent of picked layers',
    load: () => import('./commands/stats'),
  },
  {
    name: 'grid',
    summary: 'Interpolate XYZ points to a GeoTIFF or a map',
    load: () => import('./commands/grid'),
  },
  {
    name: 'velocity',
    summary: 'Measure the velocity from a hyperbola, or from a CMP or WARR gather',
    load: () => import('./commands/velocity'),
  },
  {
    name: 'slices',
    summary: 'Map the echoes of a survey at a series of depths',
    load: () => import('./commands/slices'),
  },
  {
    name: 'task',
    summary: 'List, describe, check and run tasks',
    load: () => import('./commands/task'),
  },
  {
    name: 'workflow',
    summary: 'Check, run and export workflows of tasks',
    load: () => import('./commands/workflow'),
  },
  {
    name: 'engine',
    summary: 'Run one task from JSON on standard input, as the IDL Task Engine does',
    load: () => import('./commands/engine'),
  },
  {
    name: 'watch',
    summary: 'Run a recipe or a task on each profile that arrives in a folder',
    load: () => import('./commands/watch'),
  },
];
