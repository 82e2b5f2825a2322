import { scratchFolder } from '@tools/testing';
import { Command, Option } from 'commander';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHelp } from './commands';
import { librarySections } from './libraries';

it('reads flags, choices and subcommands from help, however it wraps', () => {
  const long = 'words that go on '.repeat(6);
  const command = new Command('gpr')
    .argument('<files...>', long)
    .option('-o, --output <file>', `${long} --not-a-flag`)
    .addOption(new Option('--order [kind]', long).choices(['little', 'big']).default('big'));
  command.command('run').summary(long);
  expect(parseHelp(command.helpInformation())).toEqual({
    usage: 'gpr [options] [command] <files...>',
    flags: ['--order [kind] (choices: "little", "big")', '-o, --output <file>'],
    subcommands: ['run'],
  });
});

it('lists exports with their members, and every shape that they reach', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'types'));
  writeFileSync(join(folder, 'gpr-core.d.ts'), "export { Box } from './types/box.js';");
  writeFileSync(
    join(folder, 'types/box.d.ts'),
    `/** A comment. */
     export declare class Box {fill(size: import('./size.js').Size): void;\n}
     export declare function unused(): void;`,
  );
  writeFileSync(
    join(folder, 'types/size.d.ts'),
    "export interface Size { unit: Unit }\ntype Unit = 'm' | 'ns';\nexport {};",
  );
  const [library, shapes] = await librarySections(folder);
  expect(library).toMatchObject({
    title: 'Library: @gpr/core',
    body: 'class Box {\n  fill(size: Size): void;\n}\n',
  });
  expect(shapes.body).toBe("interface Size {\n  unit: Unit;\n}\ntype Unit = 'm' | 'ns';\n");
});
