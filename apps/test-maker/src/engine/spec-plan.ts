import { keepWithinTolerance, type Capture } from './capture';
import { describeDifference, show } from './differences';
import { readIfThere, removalsOf, type CaseChange, type FilePlan } from './file-plan';
import type { LoadedSuite } from './load';
import { inCase } from './run-suites';
import type { SpecFrame } from './spec-frame';
import { isIntact, readCases, readConstant } from './spec-reading';
import { caseText, specText } from './spec-text';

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
