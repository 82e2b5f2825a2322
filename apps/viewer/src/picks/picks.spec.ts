import { sourceOf } from '@gpr/core';
import { applySteps, parseStep } from '@gpr/filters';
import { geometryOf, toLocal, toUncut } from './coordinates';
import { erased, withAnchor, withMovedAnchor, withoutAnchor } from './edit-lines';
import { anchorAt, gapAt } from './hit-test';

const at = (trace, sample = 5) => ({ trace, sample });
const recipe = (text) => text.split(' ').filter(Boolean).map(parseStep);

test.each([
  ['', 'subset:first-trace=7,first-sample=2'],
  ['', 'reverse subset:first-trace=3'],
  ['reverse', 'reverse subset:first-trace=3 reverse'],
  ['stack:count=3', 'stack:count=3 subset:first-trace=2 reverse'],
  ['stack:count=4 reverse', 'stack:count=4'],
])('a pick made after "%s" is on the same value after "%s"', async (first, second) => {
  const data = new Float32Array(30 * 8).map((_, index) => index);
  const [before, after] = await Promise.all(
    [first, second].map((text) =>
      applySteps(sourceOf({ data, traces: 30, samples: 8 }), recipe(text)),
    ),
  );
  const valueAt = async (source, { trace, sample }) => {
    for await (const block of source.blocks({ firstTrace: trace, traces: 1 }))
      return block.data[sample];
  };
  const picked = at(before.profile.traces > 10 ? 12 : 4);
  const moved = toLocal(after.profile, toUncut(before.profile, picked));
  expect(geometryOf(recipe(first))).toBe(geometryOf(recipe(second)));
  expect(await valueAt(after, moved)).toBe(await valueAt(before, picked));
});

test.each([
  ['', 'time-zero'],
  ['stack:count=2', 'stack:count=3'],
  ['stack:count=2', 'subset:first-trace=1 stack:count=2'],
])('picks made after "%s" do not hold after "%s"', (first, second) => {
  expect(geometryOf(recipe(first))).not.toBe(geometryOf(recipe(second)));
});

test('a guided line keeps one anchor to a trace, in order, and is traced again', () => {
  const lines = [{ anchors: [at(0), at(9)], guide: {} }];
  const added = withAnchor(lines, { line: 0, anchor: 2 }, at(4));
  expect(added).toMatchObject({
    lines: [{ anchors: [at(0), at(4), at(9)], stale: true }],
    place: { anchor: 1 },
  });
  const moved = withMovedAnchor(added.lines, { line: 0, anchor: 0 }, at(9, 1));
  expect(moved.lines[0].anchors).toEqual([at(4), at(9, 1)]);
});

test('removing the last anchor removes the line', () => {
  const lines = [{ anchors: [at(0)] }, { anchors: [at(3)] }];
  expect(withoutAnchor(lines, { line: 0, anchor: 0 })).toEqual({ lines: [lines[1]] });
});

test('erasing splits a line into two that can be edited, and thins loaded points', () => {
  const lines = [{ anchors: [at(0), at(2), at(9)] }, { anchors: [], points: [at(5), at(5, 0)] }];
  expect(erased(lines, at(6, 9), at(4, 3))).toEqual([
    { anchors: [at(0), at(2), at(3)] },
    { anchors: [at(7), at(9)] },
    { anchors: [], points: [at(5, 0)] },
  ]);
});

test('the pointer finds an anchor, or the gap between two', () => {
  const lines = [{ anchors: [at(0), at(20), at(40)] }];
  const reach = at(3, 1);
  expect(anchorAt(lines, at(22), reach)).toEqual({ line: 0, anchor: 1 });
  expect(gapAt(lines, at(30), reach)).toEqual({ line: 0, anchor: 2 });
  expect([anchorAt(lines, at(30), reach), gapAt(lines, at(30, 7), reach)]).toEqual([
    undefined,
    undefined,
  ]);
});
