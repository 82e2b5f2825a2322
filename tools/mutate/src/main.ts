import { Stryker } from '@stryker-mutator/core';
import { Argument, Command } from 'commander';
import { fileURLToPath } from 'node:url';
import { targets, type Target } from './targets';

const LEAST_KILLED_PERCENT = 85;

interface Options {
  concurrency?: number;
  files?: string[];
}

async function mutate(name: string, target: Target, options: Options): Promise<void> {
  console.log(`\nMutating ${name}`);
  const report = `coverage/mutants/${name}`;
  await new Stryker({
    mutate: [...(options.files ?? target.mutate), '!**/*.spec.ts', '!**/test/**'],
    specFolder: target.specFolder,
    testRunner: 'generated-specs',
    plugins: [fileURLToPath(new URL('runner.ts', import.meta.url))],
    testRunnerNodeArgs: ['--import=tsx'],
    checkerNodeArgs: ['--import=tsx'],
    concurrency: options.concurrency,
    // A time-out counts as a kill, so a busy machine must not cause one. Counting its turns
    // catches an endless loop much sooner.
    timeoutMS: 20_000,
    ignorePatterns: ['/*', '!/libs', '!/package.json', '!/tsconfig.base.json'],
    tempDirName: 'coverage/mutants/sandbox',
    cleanTempDir: 'always',
    disableTypeChecks: false,
    thresholds: { break: LEAST_KILLED_PERCENT, low: LEAST_KILLED_PERCENT, high: 95 },
    reporters: ['progress', 'clear-text', 'html', 'json'],
    clearTextReporter: { reportMutants: false, reportTests: false },
    htmlReporter: { fileName: `${report}.html` },
    jsonReporter: { fileName: `${report}.json` },
  }).runMutationTest();
}

await new Command('npm run mutate --')
  .description(`Fails unless the generated specs kill ${LEAST_KILLED_PERCENT} % of mutants.`)
  .addArgument(new Argument('[targets...]', 'default: all').choices(Object.keys(targets)))
  .option('--files <globs...>', 'only these files of the target')
  .option('--concurrency <count>', 'mutants at a time (default: by the cores)', Number)
  .action(async (names: string[], options: Options) => {
    for (const name of names.length > 0 ? names : Object.keys(targets)) {
      // Stryker has logged why it stopped, such as a spec that fails with no mutant.
      await mutate(name, targets[name]!, options).catch(() => (process.exitCode = 1));
    }
  })
  .parseAsync();
