import type { DistanceKnot, Position } from '@gpr/core';

const SEMI_MAJOR_AXIS_M = 6378137;
const ECCENTRICITY_SQUARED = 0.00669437999014;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** Earth-centred x, y and z, in metres. Unlike degrees, they are smooth at the poles and at 180°. */
type EarthCentred = readonly [number, number, number];

/** The point at height 0 on the WGS 84 ellipsoid. */
export function toEarthCentred({ latitude, longitude }: Position): EarthCentred {
  const [phi, lambda] = [latitude * RADIANS_PER_DEGREE, longitude * RADIANS_PER_DEGREE];
  const radius = SEMI_MAJOR_AXIS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(phi) ** 2);
  return [
    radius * Math.cos(phi) * Math.cos(lambda),
    radius * Math.cos(phi) * Math.sin(lambda),
    radius * (1 - ECCENTRICITY_SQUARED) * Math.sin(phi),
  ];
}

/** The inverse of {@link toEarthCentred}, for points on the ellipsoid or on a short chord of it. */
export function fromEarthCentred([x, y, z]: EarthCentred): Position {
  return {
    latitude: Math.atan2(z, (1 - ECCENTRICITY_SQUARED) * Math.hypot(x, y)) / RADIANS_PER_DEGREE,
    longitude: Math.atan2(y, x) / RADIANS_PER_DEGREE,
  };
}

/** The straight line between two positions, in metres. */
export function chordLength(from: Position, to: Position): number {
  const [a, b] = [toEarthCentred(from), toEarthCentred(to)];
  return Math.hypot(b[0] - a[0], b[1] - a[1], b[2] - a[2]);
}

/** The length of a track at each fix, in metres from the first. */
export function runningLength<Fix extends { trace: number }>(
  fixes: readonly Fix[],
  lengthOf: (from: Fix, to: Fix) => number,
): DistanceKnot[] {
  let distanceM = 0;
  return fixes.map((fix, index) => {
    distanceM += lengthOf(fixes[index - 1] ?? fix, fix);
    return { trace: fix.trace, distanceM };
  });
}
