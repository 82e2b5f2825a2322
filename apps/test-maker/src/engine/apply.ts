import { mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure, messageOf } from '../failure';
import type { FilePlan } from './file-plan';

/** Makes all of these changes, or none. */
export function applyPlans(plans: readonly FilePlan[]): void {
  const undo: (() => void)[] = [];
  const attempt = (path: string, step: () => void): void => {
    try {
      step();
    } catch (error) {
      for (const revert of undo.reverse()) revert();
      const cause = messageOf(error).replace(/,.*/s, '');
      throw new Failure(
        `Cannot write ${path} (${cause}). Make ${dirname(path)} a writable folder.`,
      );
    }
  };
  // Whatever can run out of room or of rights happens before the first spec is replaced.
  for (const { path, after } of plans) {
    attempt(path, () => {
      const madeFolder = mkdirSync(dirname(path), { recursive: true });
      undo.push(() => rmSync(madeFolder ?? draftOf(path), { recursive: true, force: true }));
      writeFileSync(draftOf(path), after ?? '');
    });
  }
  for (const { path, before } of plans) {
    attempt(path, () => {
      renameSync(draftOf(path), path);
      undo.push(() => (before === undefined ? rmSync(path) : writeFileSync(path, before)));
    });
  }
  for (const { path, after } of plans) if (after === undefined) removeWithEmptyFolders(path);
}

function draftOf(path: string): string {
  return join(dirname(path), `.${basename(path)}.${process.pid}.draft`);
}

function removeWithEmptyFolders(path: string): void {
  rmSync(path);
  for (let folder = dirname(path); readdirSync(folder).length === 0; folder = dirname(folder)) {
    rmdirSync(folder);
  }
}
