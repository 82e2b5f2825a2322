import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import manifest from '../../../package.json' with { type: 'json' };
import type { Section } from './section';

/** Each command's arguments and flags, as its help gives them. */
export async function commandSections(path: readonly string[] = []): Promise<Section[]> {
  const args = [manifest.bin.gpr, ...path, '--help'];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  const { usage, flags, subcommands } = parseHelp(stdout);
  const title = `Command: ${['gpr', ...path].join(' ')}`;
  const sections: Section[] = [{ title, language: 'text', body: [usage, ...flags].join('\n  ') }];
  for (const name of subcommands) sections.push(...(await commandSections([...path, name])));
  return sections;
}

/** Leaves out the descriptions and the order, which may change. */
export function parseHelp(help: string): { usage: string; flags: string[]; subcommands: string[] } {
  const unwrapped = help.replace(/\n {7,}/g, ' ');
  const flags = [...unwrapped.matchAll(/^ {2}(-\S+(?: [-<[]\S+)*)(.*)/gm)]
    .map(
      ([, flag, description]) =>
        flag! +
        (/ \(choices: ("[^"]*"(, )?)+/.exec(description!)?.[0].replace(/(, )?$/, ')') ?? ''),
    )
    .filter((flag) => flag !== '-h, --help');
  const listed = /^Commands:\n((?: {2}.*\n)*)/m.exec(unwrapped)?.[1] ?? '';
  const subcommands = (listed.match(/(?<=^ {2})[\w-]+/gm) ?? []).filter((name) => name !== 'help');
  return {
    usage: /^Usage: (.*)/.exec(help)![1]!,
    flags: flags.sort(),
    subcommands: subcommands.sort(),
  };
}
