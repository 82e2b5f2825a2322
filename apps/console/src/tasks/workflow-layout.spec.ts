import fc from 'fast-check';
import { layOut } from './workflow-layout';

const ids = ['a', 'constructor', '__proto__', 'a node with a very long name indeed', 'e', 'f', 'g'];
const nodes = ids.map((id) => ({ id, type: 'iterator' }));
const edge = (from: string, to: string) => ({
  from,
  to,
  from_parameters: [''],
  to_parameters: ['x'],
});
const index = fc.nat(ids.length - 1);

test('arrows join their boxes, run through no other, and stay in the picture', () => {
  const forward = fc.tuple(index, index).filter(([from, to]) => from < to);
  fc.assert(
    fc.property(fc.array(forward, { maxLength: 14 }), (pairs) => {
      const edges = pairs.map(([from, to]) => edge(ids[from], ids[to]));
      const { top, height, boxes, arrows } = layOut({ nodes, edges });
      expect(arrows.flatMap(({ connections }) => connections)).toHaveLength(edges.length);
      for (const { points, connections } of arrows) {
        const [from, to] = connections[0]
          .replace(' (x)', '')
          .split(' → ')
          .map((id) => boxes[ids.indexOf(id)]);
        expect(points[0]).toEqual({ x: from.x + from.width / 2, y: from.y });
        expect(points.at(-1)).toEqual({ x: to.x - to.width / 2, y: to.y });
        expect(points.filter(({ y }) => y <= top || y >= top + height)).toEqual([]);
        // Each stretch lies within the rectangle of its two ends.
        const hit = points
          .slice(1)
          .flatMap((end, k) =>
            boxes.filter(
              (box) =>
                points[k].x < box.x + box.width / 2 &&
                end.x > box.x - box.width / 2 &&
                Math.min(points[k].y, end.y) < box.y + box.height / 2 &&
                Math.max(points[k].y, end.y) > box.y - box.height / 2,
            ),
          );
        expect(hit).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a workflow that could not run is still drawn', () => {
  const edges = [edge('a', 'e'), edge('e', 'a'), edge('f', 'f'), edge('g', 'nowhere')];
  const { boxes, arrows, height } = layOut({ nodes, edges });
  expect([boxes.length, arrows.length, Number.isFinite(height)]).toEqual([7, 3, true]);
});
