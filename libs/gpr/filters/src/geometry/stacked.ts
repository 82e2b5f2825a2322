import { covers, distanceAt, knotAt, type Knot, type Profile } from '@gpr/core';
import { changeKnots, renumbered } from './knots';

/** The profile whose traces are the means of groups. Each lies at its group's mean. */
export function stackedProfile(profile: Profile, groups: Groups): Profile {
  const { traceOffset = 0, traceStride = 1, traceSpacingM, traceIntervalS, marks } = profile;
  const { count } = groups;
  const stacked: Profile = {
    ...profile,
    ...changeKnots(profile, (knots) => groupMeans(knots, groups)),
    traces: groups.length,
    marks: marks && renumbered(marks, (trace) => groups.holding(trace)),
    traceOffset: traceOffset + groups.middle(0) * traceStride,
    traceStride: traceStride * count,
    traceIntervalS: traceIntervalS && traceIntervalS * count,
  };
  if (traceSpacingM === undefined) return stacked;

  const knotOf = (trace: number): { trace: number; distanceM: number } => ({
    trace,
    distanceM: distanceAt(profile, groups.middle(trace))!,
  });
  // A short last group lies closer to its neighbour than the spacing says.
  const isUneven = profile.traces % count !== 0 && groups.length > 1;
  const corners = [...new Set([0, groups.length - 2, groups.length - 1])];
  return {
    ...stacked,
    traceSpacingM: traceSpacingM * count,
    startDistanceM: knotOf(0).distanceM,
    distances: stacked.distances ?? (isUneven ? corners.map(knotOf) : undefined),
  };
}

/** A line's traces in groups of `count`, of which the last may be short. */
export class Groups {
  readonly length: number;
  readonly count: number;
  readonly #traces: number;

  constructor(traces: number, count: number) {
    this.length = Math.ceil(traces / count);
    this.#traces = traces;
    this.count = count;
  }

  first(group: number): number {
    return group * this.count;
  }

  last(group: number): number {
    return Math.min(this.first(group + 1), this.#traces) - 1;
  }

  middle(group: number): number {
    return (this.first(group) + this.last(group)) / 2;
  }

  holding(trace: number): number {
    return Math.floor(trace / this.count);
  }

  /** A trace's place among the groups' middles, as a fractional group number. */
  placeOf(trace: number): number {
    const before = Math.min(
      Math.max(this.holding(trace - this.middle(0)), 0),
      Math.max(this.length - 2, 0),
    );
    const span =
      before + 1 < this.length ? this.middle(before + 1) - this.middle(before) : this.count;
    return before + (trace - this.middle(before)) / span;
  }
}

/** Exact means where the track bends. Between those it is straight, and needs no more knots. */
function groupMeans<K extends Knot>(knots: readonly K[], groups: Groups): K[] {
  const bends = [...knots.map(({ trace }) => groups.holding(trace)), 0, groups.length - 1];
  const means = [...new Set(bends.flatMap((group) => [group - 1, group, group + 1]))]
    .filter((group) => group >= 0 && group < groups.length)
    .filter((group) => covers(knots, groups.first(group)) && covers(knots, groups.last(group)))
    .sort((a, b) => a - b)
    .map((group) => ({
      ...meanKnot(knots, groups.first(group), groups.last(group)),
      trace: group,
    }));
  const beyond = renumbered(knots, (trace) => groups.placeOf(trace)).filter(
    ({ trace }) => !covers(means, trace),
  );
  return [...means, ...beyond].sort((a, b) => a.trace - b.trace);
}

function meanKnot<K extends Knot>(knots: readonly K[], first: number, last: number): K {
  let mean = knotAt(knots, first);
  for (let trace = first + 1; trace <= last; trace++) {
    // Weighed as a segment, the mean of longitudes holds across 180° too.
    const next = { ...knotAt(knots, trace), trace: trace - first + 1 };
    mean = knotAt([{ ...mean, trace: 0 }, next], 1);
  }
  return mean;
}
