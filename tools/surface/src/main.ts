// `npm run surface` writes the page. `npm run check:surface` fails if it would change, and says how.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { commandSections } from './commands';
import { librarySections } from './libraries';
import { routeSections } from './routes';
import { formatPage } from './section';
import { taskSections } from './tasks';

const page = 'docs/public-surface.md';
const introduction = `# The public surface

Everything here is [a promise](../CONTRIBUTING.md#two-promises). \`npm run surface\` writes this page from the built package.`;

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
const text = formatPage(introduction, [
  ...(await commandSections()),
  ...taskSections(),
  ...(await routeSections()),
  ...(await librarySections('dist/lib')),
]);

if (values.check) {
  // -F names the section of each change.
  const { status } = spawnSync('diff', ['-u', '-F', '^## ', page, '-'], {
    input: text,
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  if (status !== 0) {
    console.error(
      `\nThe public surface differs from ${page}. A line that is gone or changed may break ` +
        "users' programs. If none does, run `npm run surface` and commit the page.",
    );
    process.exitCode = 1;
  }
} else {
  writeFileSync(page, text);
}
