import { distanceAt, positionAt, type Profile } from '@gpr/core';
import { mapPointAt } from '../../positions/map-position';
import type { MapPoint } from '../../positions/track';
import { COORDINATE_UNIT } from './fields';

/** How a profile's positions go into trace headers. */
export interface Coordinates {
  /** For the text header. */
  about: string;
  unit: number;
  /** What x and y are multiplied by, to be stored as integers. */
  factor: number;
  at: (trace: number) => MapPoint | undefined;
}

/** The best positions that a profile has: GPS, else map coordinates, else distances. */
export function chooseCoordinates(profile: Profile): Coordinates {
  const { gpsFixes = [], mapFixes = [], traces } = profile;
  if (gpsFixes.length > 0) {
    return {
      about: 'LONGITUDE AND LATITUDE ON WGS 84, IN ARC-SECONDS',
      unit: COORDINATE_UNIT.arcSeconds,
      factor: largestFactor(gpsFixes.flatMap((fix) => [fix.longitude * 3600, fix.latitude * 3600])),
      at(trace) {
        const position = positionAt(profile, trace);
        return (
          position && { ...position, x: position.longitude * 3600, y: position.latitude * 3600 }
        );
      },
    };
  }
  if (mapFixes.length > 0) {
    return {
      about: 'EASTING AND NORTHING IN METRES',
      unit: COORDINATE_UNIT.length,
      factor: largestFactor(mapFixes.flatMap(({ x, y }) => [x, y])),
      at: (trace) => mapPointAt(mapFixes, trace),
    };
  }
  const ends = [0, traces - 1].flatMap((trace) => distanceAt(profile, trace) ?? []);
  return {
    about: ends.length > 0 ? 'X IS THE DISTANCE ALONG THE LINE IN METRES' : 'NONE',
    unit: COORDINATE_UNIT.length,
    factor: largestFactor([...ends, ...(profile.distances ?? []).map((knot) => knot.distanceM)]),
    at: (trace) => ({ x: distanceAt(profile, trace) ?? 0, y: 0 }),
  };
}

/** The finest of the standard's scalars with which every value still fits 32 bits. */
function largestFactor(values: readonly number[]): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return [10_000, 1000, 100, 10].find((factor) => largest * factor < 2 ** 31 - 1) ?? 1;
}
