/** One trace's candidates: consecutive samples, each with a score. */
export interface Candidates {
  firstSample: number;
  scores: Float64Array;
  /** The sample that the straight line between the anchors has here. */
  guide: number;
}

/**
 * Finds, by dynamic programming, the path with the highest sum of scores less `stiffness` × the
 * squares of its steps away from the guide's slope. Ties go to the earlier sample.
 */
export class BestPath {
  private readonly stages: { firstSample: number; cameFrom: Int32Array }[] = [];
  private totals: Float64Array = new Float64Array(1);
  /** How far the last trace's first candidate was from the guide. */
  private lastOffset = 0;

  constructor(private readonly stiffness: number) {}

  extend({ firstSample, scores, guide }: Candidates): void {
    const { totals: previous, stiffness } = this;
    const shift = this.stages.length === 0 ? 0 : firstSample - guide - this.lastOffset;
    const totals = new Float64Array(scores.length);
    const cameFrom = new Int32Array(scores.length);

    // With a quadratic penalty, a later candidate never has an earlier best predecessor. So each
    // one that is solved halves the search for the rest.
    const solve = (low: number, high: number, earliest: number, latest: number): void => {
      const middle = (low + high) >>> 1;
      let best = -Infinity;
      let bestFrom = earliest;
      for (let from = earliest; from <= latest; from++) {
        const step = middle - from + shift;
        const total = previous[from]! - stiffness * step * step;
        if (total > best) {
          best = total;
          bestFrom = from;
        }
      }
      totals[middle] = best + scores[middle]!;
      cameFrom[middle] = bestFrom;
      if (low < middle) solve(low, middle - 1, earliest, bestFrom);
      if (middle < high) solve(middle + 1, high, bestFrom, latest);
    };
    solve(0, scores.length - 1, 0, previous.length - 1);

    this.stages.push({ firstSample, cameFrom });
    this.totals = totals;
    this.lastOffset = firstSample - guide;
  }

  /** The path's sample in each trace. The last trace must have a single candidate. */
  samples(): number[] {
    let candidate = 0;
    const backwards = this.stages.toReversed().map(({ firstSample, cameFrom }) => {
      const sample = firstSample + candidate;
      candidate = cameFrom[candidate]!;
      return sample;
    });
    return backwards.reverse();
  }
}
