import { GprError, type Profile } from '@gpr/core';
import type { FigureLayer } from '@gpr/render';

/** After these, a point's place cannot be worked out from the two profiles' offsets. */
const RESHAPING_STEPS = ['time_zero', 'moveout', 'even_spacing', 'topography'];

/** Layers picked on a profile, in the traces and samples of what steps have made of it. */
export function moveLayers(
  layers: readonly FigureLayer[],
  from: Profile,
  to: Profile,
): FigureLayer[] {
  const applied = to.history?.slice(from.history?.length ?? 0) ?? [];
  const reshaping = applied.find(({ step }) => RESHAPING_STEPS.includes(step));
  if (reshaping && layers.length > 0) {
    throw new GprError(
      'bad-parameter',
      `Layers picked on the input cannot be drawn after ${reshaping.step}, which moves the ` +
        'samples. Save the result, and pick and draw on that.',
    );
  }
  const inOriginal = (trace: number): number =>
    (from.traceOffset ?? 0) + trace * (from.traceStride ?? 1);
  return layers.map((layer) => ({
    ...layer,
    points: layer.points.map(({ trace, sample }) => ({
      trace: (inOriginal(trace) - (to.traceOffset ?? 0)) / (to.traceStride ?? 1),
      sample: sample + (from.sampleOffset ?? 0) - (to.sampleOffset ?? 0),
    })),
  }));
}
