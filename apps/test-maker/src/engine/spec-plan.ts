import { existsSync, readFileSync } from 'node:fs';
import { keepWithinTolerance, type Capture } from './capture';
import { describeDifference, show } from './differences';
import type { LoadedSuite } from './load';
import { inCase } from './run-suites';
import type { SpecFrame } from './spec-frame';
import { caseText, isIntact, readCases, readConstant, specText } from './spec-text';

/** A file as it is and as it should be; `undefined` where there is none. */
export interface FilePlan {
  path: string;
  before: string | undefined;
  after: string | undefined;
  /** A line for each case that is added, removed or changed. */
  changes: CaseChange[];
}

export interface CaseChange {
  kind: 'added' | 'removed' | 'changed';
  name: string;
  detail?: string;
}

export function readIfThere(path: string): string | undefined {
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
}

/** The spec for a suite, and how it differs from the one at `path`. */
export function planSpec(
  path: string,
  suite: LoadedSuite,
  captures: readonly Capture[],
  frame: SpecFrame,
): FilePlan {
  const before = readIfThere(path);
  const isEdited = before !== undefined && !isIntact(before);
  const oldCases = readCases(isEdited ? '' : (before ?? ''));
  const changes: CaseChange[] = [];
  const texts = captures.map((test) => {
    const { text, change } = inCase(suite, test, () => planCase(test, oldCases.get(test.name)));
    oldCases.delete(test.name);
    if (change && !isEdited) changes.push(change);
    return text;
  });
  changes.push(...removalsOf(oldCases));
  return { path, before, after: specText(suite, captures, texts, frame), changes };
}

/** The removal of a spec whose suite is gone. */
export function planRemoval(path: string, before: string): FilePlan {
  const changes = isIntact(before) ? removalsOf(readCases(before)) : [];
  return { path, before, after: undefined, changes };
}

function removalsOf(cases: Map<string, string>): CaseChange[] {
  return Array.from(cases.keys(), (name) => ({ kind: 'removed', name }));
}

function planCase(test: Capture, oldText?: string): { text: string; change?: CaseChange } {
  const { name } = test;
  const fresh = caseText(test);
  if (fresh === oldText) return { text: fresh };
  if (oldText === undefined) {
    const { error } = test.pinned as { error?: unknown };
    const detail = error !== undefined && !test.declared ? `throws ${show(error)}` : undefined;
    return { text: fresh, change: { kind: 'added', name, detail } };
  }
  const expected = readConstant(oldText, 'expected');
  const pinned = keepWithinTolerance(test.pinned, expected, test);
  const text = caseText({ ...test, pinned });
  if (text === oldText) return { text };
  const inputs = [oldText, text].map((block) => readConstant(block, 'input'));
  const details = [
    describeDifference(inputs[0], inputs[1], 'input'),
    describeDifference(expected, pinned),
  ];
  const detail = details.filter(Boolean).join('; ') || 'how it is checked';
  return { text, change: { kind: 'changed', name, detail } };
}
