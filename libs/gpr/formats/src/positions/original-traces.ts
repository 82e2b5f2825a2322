import type { Profile } from '@gpr/core';

/** Renumbers knots from the traces of the original recording to those of a profile made from it. */
export function fromOriginalTraces<K extends { trace: number }>(
  knots: readonly K[],
  { traceOffset = 0, traceStride = 1 }: Pick<Profile, 'traceOffset' | 'traceStride'>,
): K[] {
  return knots
    .map((knot) => ({ ...knot, trace: (knot.trace - traceOffset) / traceStride + 0 }))
    .sort((a, b) => a.trace - b.trace);
}
