import type { CaseChange, FilePlan } from '../engine/file-plan';
import { isIntact, looksGenerated } from '../engine/spec-reading';

export function isOutOfDate({ before, after }: FilePlan): boolean {
  return before !== after;
}

/** A stray file that someone wrote, which is never ours to delete. */
export function isForeign({ before = '', after }: FilePlan): boolean {
  return after === undefined && !looksGenerated(before);
}

/** What is wrong with a file that is out of date. */
export function stateOf({ path, before, after }: FilePlan): string {
  if (before === undefined) return 'missing';
  if (after === undefined) return 'stray';
  return isIntact(before) || !path.endsWith('.spec.ts') ? 'stale' : 'edited';
}

/** A heading for a file, and a line for each case of it that differs. */
export function describeFile(heading: string, { path, changes }: FilePlan): string {
  const describe = ({ kind, name, detail }: CaseChange): string =>
    `  ${kind} ${JSON.stringify(name)}${detail === undefined ? '' : `: ${detail}`}`;
  return [`${heading} ${path}`, ...changes.map(describe)].join('\n');
}

export function countChanges(files: readonly FilePlan[]): string {
  const changes = files.flatMap((file) => file.changes);
  const count = (kind: string): string =>
    `${changes.filter((c) => c.kind === kind).length} ${kind}`;
  return `Cases: ${['added', 'removed', 'changed'].map(count).join(', ')}.`;
}
