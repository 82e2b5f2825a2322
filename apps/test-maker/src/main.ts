import { Command } from 'commander';
import { constants } from 'node:os';
import { check } from './commands/check';
import { generate } from './commands/generate';
import { newType } from './commands/new-type';
import { Failure } from './failure';

const program = new Command('test-maker').description(
  'Turns tables of cases into self-contained Jest specs. See docs/test-maker.md.',
);

for (const [name, action, description] of [
  ['generate', generate, 'run the cases and write the specs'],
  ['check', check, 'fail on a stale, missing, stray or edited spec'],
] as const) {
  program
    .command(name)
    .description(description)
    .option('--only <names>', 'these test types, with commas between', (list) => list.split(','))
    .action(({ only }: { only?: string[] }) => action(only));
}

program
  .command('new-type')
  .description('start a test type')
  .requiredOption('--name <name>', 'lower-case words joined by dashes')
  .action(({ name }: { name: string }) => newType(name));

// A handler waits for the specs to be written, all or none, and lets the scratch folder be removed.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

try {
  await program.parseAsync();
} catch (error) {
  const isExpected = error instanceof Failure || (error instanceof Error && 'syscall' in error);
  console.error(isExpected ? `${error.message}\nNo file was changed.` : error);
  process.exitCode = 1;
}
