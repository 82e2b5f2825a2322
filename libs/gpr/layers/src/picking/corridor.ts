import { GprError, interpolate, type Profile } from '@gpr/core';
import { isInside, type LayerPoint } from '../layer';

/** The samples of one trace that a pick may fall on. */
export interface Span {
  guide: number;
  firstSample: number;
  lastSample: number;
}

/** Checks anchors against a profile, and sorts them by trace. */
export function sortAnchors(through: readonly LayerPoint[], profile: Profile): LayerPoint[] {
  const refuse = (message: string): never => {
    throw new GprError('bad-parameter', message);
  };
  if (through.length < 2) refuse('Picking needs two or more anchors. Give one at each end.');
  const anchors = through.toSorted((a, b) => a.trace - b.trace);
  for (const [index, anchor] of anchors.entries()) {
    const name = `The anchor ${anchor.trace}:${anchor.sample}`;
    if (!isInside(anchor, profile)) {
      refuse(
        `${name} is outside the profile, which has traces 0 to ${profile.traces - 1} ` +
          `and samples 0 to ${profile.samples - 1}.`,
      );
    }
    if (!Number.isInteger(anchor.trace)) refuse(`${name} is between traces. Give a whole trace.`);
    if (anchor.trace === anchors[index - 1]?.trace) {
      refuse(`${name} shares its trace with another. Keep one of them.`);
    }
  }
  return anchors;
}

/** Each trace's span: within `halfWidth` samples of the guide, or only an anchor's nearest sample. */
export function corridorThrough(
  anchors: readonly LayerPoint[],
  halfWidth: number,
  samples: number,
): (trace: number) => Span {
  const anchored = new Set(anchors.map((anchor) => anchor.trace));
  // 1.5 ns over 0.1 ns must reach 15 samples, however the division rounds.
  const reach = halfWidth + 1e-9;
  return (trace) => {
    const guide = interpolate(anchors, trace, (anchor) => anchor.sample)!;
    const nearest = Math.min(Math.round(guide), samples - 1);
    if (anchored.has(trace)) return { guide, firstSample: nearest, lastSample: nearest };
    return {
      guide,
      firstSample: Math.max(0, Math.min(nearest, Math.ceil(guide - reach))),
      lastSample: Math.min(samples - 1, Math.max(nearest, Math.floor(guide + reach))),
    };
  };
}
