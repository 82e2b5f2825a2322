/** Far more than a receiver gives for one line, yet little memory. */
const MAX_KNOTS = 50_000;

/** Where every trace has a position of its own, one in so many is kept, and the last. */
export function knotStep(traces: number): number {
  return Math.ceil(traces / MAX_KNOTS);
}
