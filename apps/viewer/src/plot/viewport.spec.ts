import fc from 'fast-check';
import { covers, end, gridFor } from './grid';
import { trackPlan } from './track-plan';
import { panned, pointAt, wholeView, zoomed } from './viewport';

const share = fc.double({ min: 0, max: 1, noNaN: true });
const count = fc.integer({ min: 1, max: 400_000 });
const move = fc.record({ x: share, y: share, factor: fc.constantFrom(0.3, 1, 2, 50) });

test('no panning or zooming leaves the profile, and the grid always spans the view', () => {
  fc.assert(
    fc.property(count, count, fc.array(move), (traces, samples, moves) => {
      const extent = { traces, samples };
      const size = { width: 900, height: 500 };
      let view = wholeView(extent);
      for (const { x, y, factor } of moves) {
        view = zoomed(view, { x: factor, y: factor }, { x, y }, extent);
        view = panned(view, { x: 4 * y - 2, y: 4 * x - 2 }, extent);
        expect(Math.min(view.left, view.top)).toBeGreaterThanOrEqual(-0.5);
        expect(Math.max(view.right - traces, view.bottom - samples)).toBeLessThan(-0.499);
        const grid = gridFor(view, size, extent);
        expect(grid.columns.first - 0.5).toBeLessThanOrEqual(view.left);
        expect(end(grid.columns) - 0.499).toBeGreaterThan(view.right);
        expect(grid.columns.count).toBeLessThan(1.5 * size.width);
        expect(covers(gridFor(view, size, extent, 0.25), grid)).toBe(true);
      }
    }),
    { seed: 1 },
  );
});

test('zooming keeps what is under the pointer in its place', () => {
  const extent = { traces: 1000, samples: 400 };
  const about = { x: 0.25, y: 0.75 };
  const view = zoomed(wholeView(extent), { x: 4, y: 2 }, about, extent);
  expect(pointAt(view, about)).toEqual({ trace: 249.5, sample: 299.5 });
  expect([view.right - view.left, view.bottom - view.top]).toEqual([250, 200]);
});

test.each([
  ['north', [0, 0], [0.001, 0], [0, 110.5743]],
  ['east across 180°', [0, 179.9995], [0, -179.9995], [111.3195, 0]],
  ['west at 75° S', [-75, 10], [-75, 9.999], [-28.902, 0]],
])('a track that runs %s is drawn to scale', (_, from, to, [east, north]) => {
  const gpsFixes = [from, to].map(([latitude, longitude], trace) => ({
    trace,
    latitude,
    longitude,
  }));
  const { x, y } = trackPlan({ traces: 2, samples: 1, gpsFixes })[1];
  expect([x, y]).toEqual([expect.closeTo(east, 3), expect.closeTo(north, 3)]);
});
