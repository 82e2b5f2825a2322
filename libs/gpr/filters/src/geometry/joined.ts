import { covers, distanceAt, knotAt, type DistanceKnot, type Knot, type Profile } from '@gpr/core';
import { renumbered } from './knots';

interface Part {
  profile: Profile;
  /** Its first trace in the joined line. */
  start: number;
}

/** Where the traces of profiles that are joined end to end lie. */
export function joinedGeometry(
  profiles: readonly Profile[],
  warn: (warning: string) => void,
): Partial<Profile> {
  let traces = 0;
  const parts = profiles.map((profile) => ({
    profile,
    start: (traces += profile.traces) - profile.traces,
  }));
  const { elevationAxis, traceIntervalS, history } = profiles[0]!;
  const marks = parts.flatMap(({ profile, start }) =>
    renumbered(profile.marks ?? [], (trace) => trace + start),
  );
  const isOneOriginal = areTransectsInOrder(parts);
  return {
    traces,
    ...joinedDistances(parts, warn),
    ...(isOneOriginal ? {} : { regridded: true, traceOffset: undefined, traceStride: undefined }),
    traceIntervalS: profiles.every((profile) => profile.traceIntervalS === traceIntervalS)
      ? traceIntervalS
      : undefined,
    gpsFixes: joinedKnots(parts, (profile) => profile.gpsFixes),
    mapFixes: joinedKnots(parts, (profile) => profile.mapFixes),
    elevationAxis: elevationAxis && {
      ...elevationAxis,
      surface: joinedKnots(parts, (profile) => profile.elevationAxis?.surface) ?? [],
    },
    marks: marks.length > 0 ? marks : undefined,
    // A step that only some parts had, such as the subset that cut them, is not the whole line's.
    history: history?.filter((call, index) =>
      profiles.every(
        (profile) => JSON.stringify(profile.history?.[index]) === JSON.stringify(call),
      ),
    ),
  };
}

function areTransectsInOrder(parts: readonly Part[]): boolean {
  const { traceOffset: origin = 0, traceStride: stride = 1 } = parts[0]!.profile;
  return parts.every(({ profile: { traceOffset = 0, traceStride = 1, regridded }, start }) => {
    return !regridded && traceStride === stride && traceOffset === origin + start * stride;
  });
}

function joinedKnots<K extends Knot>(
  parts: readonly Part[],
  knotsOf: (profile: Profile) => readonly K[] | undefined,
): K[] | undefined {
  const lists = parts.map(({ profile, start }) =>
    renumbered(knotsOf(profile) ?? [], (trace) => trace + start),
  );
  // Transects of one line each carry all of its knots.
  const areShared = new Set(lists.map((list) => JSON.stringify(list))).size === 1;
  const joined = areShared
    ? lists[0]!
    : parts.flatMap((part, index) => clipped(lists[index]!, part));
  return joined.length > 0 ? joined : undefined;
}

/** The knots inside a part, with new ones at its ends, so that none reaches into the next. */
function clipped<K extends Knot>(knots: readonly K[], { profile, start }: Part): K[] {
  const last = start + profile.traces - 1;
  const ends = [...new Set([start, last])]
    .filter((trace) => covers(knots, trace))
    .map((trace) => knotAt(knots, trace));
  return [...ends, ...knots.filter(({ trace }) => trace > start && trace < last)].sort(
    (a, b) => a.trace - b.trace,
  );
}

function joinedDistances(
  parts: readonly Part[],
  warn: (warning: string) => void,
): Pick<Profile, 'traceSpacingM' | 'distances'> {
  const stated = parts.filter(({ profile }) => distanceAt(profile, 0) !== undefined);
  if (stated.length < parts.length) {
    if (stated.length > 0)
      warn('Only some of the profiles state their distances, so the joined line states none.');
    return { traceSpacingM: undefined, distances: undefined };
  }
  const { traceSpacingM } = parts[0]!.profile;
  const isEven = parts.every(({ profile }) => profile.traceSpacingM === traceSpacingM);
  if (isEven && parts.every(({ profile }) => !profile.distances)) return { traceSpacingM };
  return { traceSpacingM: isEven ? traceSpacingM : undefined, distances: runOn(parts) };
}

/** A part that starts beyond the last one's end stays there. Any other starts one step after it. */
function runOn(parts: readonly Part[]): DistanceKnot[] {
  const joined: DistanceKnot[] = [];
  for (const part of parts) {
    const { profile, start } = part;
    const own =
      profile.distances ??
      [0, profile.traces].map((trace) => ({ trace, distanceM: distanceAt(profile, trace)! }));
    const first = knotAt(own, 0).distanceM;
    const reached = joined.at(-1)?.distanceM ?? -Infinity;
    const shift = first > reached ? 0 : knotAt(joined, start).distanceM - first;
    const moved = own.map(({ trace, distanceM }) => ({
      trace: trace + start,
      distanceM: distanceM + shift,
    }));
    for (const knot of clipped(moved, part)) joined.push(knot);
  }
  return joined;
}
