import { workspaceRoot } from '@tools/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FENCED = /^ *```(\w*)\n([^]*?)^ *```$/gm;

/** Every page of the manual, by its path in the workspace. */
export const pages = ['.', 'docs'].flatMap((folder) =>
  readdirSync(join(workspaceRoot, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name)),
);

export function readPage(page: string): string {
  return readFileSync(join(workspaceRoot, page), 'utf8');
}

export function codeBlocks(page: string): { language: string; code: string }[] {
  return [...readPage(page).matchAll(FENCED)].map(([, language, code]) => ({ language, code }));
}

export function prose(page: string): string {
  return readPage(page).replace(FENCED, '');
}

/** As GitHub makes them from the headings. */
export function anchors(page: string): string[] {
  return [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
