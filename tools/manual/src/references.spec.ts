import { runGpr, workspaceRoot } from '@tools/testing';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { anchors, pages, prose, readPage } from './test/markdown';

const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
const exists = (path) => existsSync(join(workspaceRoot, path));

function linksOf(page) {
  const text = prose(page).replace(/`[^`\n]*`/g, 'code');
  return matches(text, /\]\((?!\w+:)([^)]+)\)/g).map((link) => {
    const [path, anchor] = link.split('#');
    return { link, anchor, target: path ? join(dirname(page), path) : page };
  });
}

/** What a check finds wrong in any page, each with the page's name. */
function inAllPages(findWrong) {
  return pages.flatMap((page) => findWrong(page).map((wrong) => `${page}: ${wrong}`));
}

it('links only to files and headings that exist', () => {
  const isBroken = ({ target, anchor }) =>
    !exists(target) || (anchor && !anchors(target).includes(anchor));
  expect(
    inAllPages((page) =>
      linksOf(page)
        .filter(isBroken)
        .map(({ link }) => link),
    ),
  ).toEqual([]);
});

it('links to every page from the README', () => {
  const linked = ['README.md', ...linksOf('README.md').map(({ target }) => target)];
  expect(pages.filter((page) => !linked.includes(page))).toEqual([]);
});

it('names only npm scripts that exist', () => {
  const { scripts } = JSON.parse(readPage('package.json'));
  const named = (page) => matches(readPage(page), /npm run (?:-s )?([\w:-]+)/g);
  expect(inAllPages((page) => named(page).filter((name) => !(name in scripts)))).toEqual([]);
});

it.each(['CONTRIBUTING.md', 'docs/architecture.md'])(
  'names only paths that exist in %s',
  (page) => {
    const paths = matches(prose(page), /`((?:apps|libs|tools|docs)\/[\w./-]+)`/g);
    expect(paths.filter((path) => !exists(path))).toEqual([]);
  },
);

it('has the steps as `npm run docs` writes them', async () => {
  expect(readPage('docs/steps.md')).toBe((await runGpr(['steps', '--markdown'])).stdout);
});
