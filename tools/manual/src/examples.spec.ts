import { codeBlocks } from './test/markdown';
import { Reader } from './test/reader';

/** Columns may be padded differently. */
const linesOf = (text) =>
  text
    .split('\n')
    .map((line) => line.trim().replace(/ +/g, ' '))
    .filter(Boolean);

it.each(['README.md', 'docs/tutorial.md'])(
  'runs every example of %s, and gets the output that it quotes',
  async (page) => {
    const blocks = codeBlocks(page);
    expect(blocks.length).toBeGreaterThan(2);
    const reader = new Reader();
    let printed = '';
    for (const { language, code } of blocks) {
      if (language === 'sh') printed = await reader.shell(code);
      else if (language === 'ts') printed = await reader.typescript(code);
      else for (const line of linesOf(code)) expect(linesOf(printed)).toContain(line);
    }
  },
  180_000,
);
