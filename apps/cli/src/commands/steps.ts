import { findStep, steps } from '@gpr/filters';
import type { Command } from 'commander';
import { Option } from 'commander';
import { dashed, stepHelp, stepsPage } from '../reports/step-reference';

export function define(command: Command): void {
  command
    .argument('[name]', 'a step, to see its parameters')
    .option('--json', 'print the declarations, one object a line')
    .addOption(new Option('--markdown', "print the manual's page").hideHelp())
    .addHelpText('after', '\nExample:\n  gpr steps subtract-mean-trace')
    .action((name: string | undefined, flags: { json?: boolean; markdown?: boolean }) => {
      const chosen = name === undefined ? steps : [findStep(name)];
      if (flags.markdown) process.stdout.write(stepsPage(chosen));
      else if (flags.json) for (const step of chosen) console.log(JSON.stringify(step));
      else console.log(name === undefined ? overview() : stepHelp(chosen[0]!));
    });
}

function overview(): string {
  const width = Math.max(...steps.map(({ name }) => name.length));
  const lines = steps.map(({ name, summary }) => `${dashed(name).padEnd(width)}  ${summary}`);
  return [...lines, '', 'See the parameters of one with: gpr steps NAME'].join('\n');
}
