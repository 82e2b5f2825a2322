import fc from 'fast-check';
import { findCycles, topologicalOrder } from './order';

const graphs = fc
  .integer({ min: 1, max: 20 })
  .chain((n) =>
    fc.array(fc.array(fc.nat(n - 1), { maxLength: 2 }), { minLength: n, maxLength: n }),
  );

/** Takes the lowest item that nothing left leads to, until there is none. */
function plainOrder(successors) {
  const left = [...successors.keys()];
  const order = [];
  for (;;) {
    const at = left.findIndex((item) => !left.some((other) => successors[other].includes(item)));
    if (at < 0) return order;
    order.push(...left.splice(at, 1));
  }
}

describe('any graph', () => {
  it('is ordered as a plain search orders it', () => {
    const agrees = (successors) =>
      expect(topologicalOrder(successors)).toEqual(plainOrder(successors));
    fc.assert(
      fc.property(graphs, (successors) => void agrees(successors)),
      { seed: 1 },
    );
  });

  it('has true cycles reported, exactly when it cannot be ordered', () => {
    const holds = (successors) => {
      const cycles = findCycles(successors);
      expect(cycles.length > 0).toBe(plainOrder(successors).length < successors.length);
      for (const cycle of cycles) {
        cycle.forEach((item, i) =>
          expect(successors[item]).toContain(cycle[(i + 1) % cycle.length]),
        );
      }
    };
    fc.assert(fc.property(graphs, holds), { seed: 1 });
  });
});
