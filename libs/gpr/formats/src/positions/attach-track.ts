import {
  distanceAt,
  GprError,
  interpolate,
  type GpsFix,
  type MapFix,
  type Profile,
} from '@gpr/core';
import { pathOf, type FileRef } from '../bytes/byte-source';
import type { Reading } from '../opening/reading';
import { formatNumber } from '../text/numbers';
import { firstOfEachTrace } from './fix-list';
import { gpsText } from './gps-sidecar';
import { fromOriginalTraces } from './original-traces';
import { lengthsAlong, type Track } from './track';

/** A track whose length differs from the line's by more than this share is probably another's. */
const LENGTH_TOLERANCE = 0.1;

/** Gives a profile the positions in another file, in the place of its own. */
export async function attachTrack(
  profile: Profile,
  from: FileRef,
  reading: Reading,
): Promise<Profile> {
  const file = pathOf(from);
  const refuse = (message: string): GprError => new GprError('bad-file', message, { file });
  const { readTrack } = await import('./read-track');
  const text = await gpsText(await reading.read(from), file, reading.data.name);
  const losses: string[] = [];
  const track = await readTrack(text, file, (warning) => losses.push(warning));
  if (track.points.length === 0) {
    const remedy = 'It holds no usable position. Give a .cor, NMEA, CSV or GPX file.';
    throw refuse([remedy, ...losses.slice(0, 1)].join('\n'));
  }
  losses.forEach(reading.warn);
  if (track.traces && profile.regridded) {
    throw refuse(
      "It numbers the original's traces, which this profile no longer has. Give it with the original.",
    );
  }
  const traces = track.traces ?? placeAlongLine(track, profile, refuse, reading.warn);
  const placed = firstOfEachTrace(
    track.points.map((point, i) => ({ trace: traces[i]!, ...point })),
  );
  const fixes = track.traces ? fromOriginalTraces(placed, profile) : placed;
  if (fixes[0]!.trace > profile.traces - 1 || fixes.at(-1)!.trace < 0) {
    reading.warn(`${file}: none of its positions lies on this profile's ${profile.traces} traces.`);
  }
  return 'x' in fixes[0]!
    ? { ...profile, gpsFixes: undefined, mapFixes: fixes as MapFix[] }
    : { ...profile, gpsFixes: fixes as GpsFix[], mapFixes: undefined };
}

/** Each point's trace: by its stated distance, or with the track stretched from end to end. */
function placeAlongLine(
  { points, distancesM }: Track,
  profile: Profile,
  refuse: (message: string) => GprError,
  warn: (warning: string) => void,
): number[] {
  const last = profile.traces - 1;
  const [start = 0, end = 0] = [distanceAt(profile, 0), distanceAt(profile, last)];
  const traceAt = tracesByDistance(profile, start, end);
  if (distancesM) {
    if (traceAt) return distancesM.map(traceAt);
    throw refuse(
      'It goes by distance, which the profile lacks. Give --trace-spacing, or a trace column.',
    );
  }
  const lengths = lengthsAlong(points);
  const total = lengths.at(-1)!;
  if (total === 0)
    throw refuse('Its points are all in one place. Give at least both ends of the line.');
  if (!traceAt) {
    warn(
      'The track has no trace numbers and the profile no distances, so an even pace is assumed.',
    );
    return lengths.map((length) => (length / total) * last);
  }
  const lineM = Math.abs(end - start);
  if (Math.abs(total / lineM - 1) > LENGTH_TOLERANCE) {
    warn(
      `The track is ${formatNumber(total, 4)} m long and the profile ${formatNumber(lineM, 4)} m. ` +
        'Their ends are taken to meet; check that they belong together.',
    );
  }
  return lengths.map((length) =>
    length === total ? last : traceAt(start + (length / total) * (end - start)),
  );
}

/** The inverse of `distanceAt`, continued evenly past the ends; undefined if there are no distances. */
function tracesByDistance(
  { distances = [], traces }: Profile,
  start: number,
  end: number,
): ((distanceM: number) => number) | undefined {
  if (start === end) return undefined;
  const inverse = firstOfEachTrace(
    distances.map((knot) => ({ trace: knot.distanceM, value: knot.trace })),
  );
  return (distanceM) =>
    interpolate(inverse, distanceM, ({ value }) => value) ??
    ((distanceM - start) / (end - start)) * (traces - 1);
}
