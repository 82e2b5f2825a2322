import { covers, GprError, knotAt, type ElevationKnot, type Profile } from '@gpr/core';
import { distanceScale } from '@gpr/depth';
import { refusal } from '../declare/limits';
import type { Table } from '../declare/settings';

/** The ground's elevation at each trace, in m: from a table, or else from the profile's fixes. */
export function surfaceElevations(
  profile: Profile,
  table: Table | undefined,
  warn: (warning: string) => void,
): number[] {
  if (!table) return byTrace(profile, fromFixes(profile), (trace) => trace, warn);
  const rows = table.map((row) => (typeof row === 'number' ? [row] : row));
  if (!rows.flat().every(Number.isFinite))
    throw refusal('Every entry of elevations must be a finite number.');
  const turns = profile.history?.filter(({ step }) => step === 'reverse').length ?? 0;
  if (turns % 2 === 1) {
    warn(
      'The elevations are laid along the line as it is after reverse. ' +
        'If they go the way it was walked, put topography before reverse.',
    );
  }
  if (rows[0]?.length === 1) return onePerTrace(rows.flat(), profile);

  const scale = distanceScale(profile);
  if (scale) return byTrace(profile, alongLine(rows), scale.distanceAt, warn);
  throw new GprError(
    'missing-input',
    'The elevations go by distance, but the profile has no trace spacing or GPS. Give one elevation for each trace.',
  );
}

/** The same surface as knots, without those inside a level stretch. */
export function surfaceKnots(elevations: readonly number[]): ElevationKnot[] {
  return elevations
    .map((elevationM, trace) => ({ trace, elevationM }))
    .filter(
      ({ trace, elevationM }) =>
        elevations[trace - 1] !== elevationM || elevations[trace + 1] !== elevationM,
    );
}

function onePerTrace(elevations: number[], { traces }: Profile): number[] {
  if (elevations.length === traces) return elevations;
  throw refusal(
    `There are ${elevations.length} elevations for ${traces} traces. ` +
      'Give one for each trace, or rows of distance and elevation.',
  );
}

function fromFixes({ gpsFixes = [], mapFixes = [] }: Profile): ElevationKnot[] {
  for (const fixes of [gpsFixes, mapFixes]) {
    const knots = fixes.flatMap(({ trace, elevationM }) =>
      elevationM === undefined ? [] : [{ trace, elevationM }],
    );
    if (knots.length > 0) return knots;
  }
  throw new GprError(
    'missing-input',
    'The profile has no GPS elevations. Give elevations: a file or list with rows of distance and elevation, in m.',
  );
}

/** Rows of distance and elevation, or of easting, northing and elevation, as knots by distance. */
function alongLine(rows: readonly (readonly number[])[]): ElevationKnot[] {
  if (rows[0]?.length === 2) {
    return rows
      .map((row) => ({ trace: row[0]!, elevationM: row[1]! }))
      .sort((a, b) => a.trace - b.trace);
  }
  if (rows[0]?.length !== 3) {
    throw refusal(
      'A row of elevations is distance and elevation, or easting, northing and elevation, in m.',
    );
  }
  let distance = 0;
  return rows.map((row, index) => {
    const previous = rows[index - 1] ?? row;
    distance += Math.hypot(row[0]! - previous[0]!, row[1]! - previous[1]!);
    return { trace: distance, elevationM: row[2]! };
  });
}

function byTrace(
  { traces }: Profile,
  knots: readonly ElevationKnot[],
  placeOf: (trace: number) => number,
  warn: (warning: string) => void,
): number[] {
  const [first, last] = [knots[0]!.trace, knots.at(-1)!.trace];
  const places = Array.from({ length: traces }, (_, trace) => placeOf(trace));
  const outside = places.filter((place) => !covers(knots, place)).length;
  if (outside > traces / 100)
    warn(`${outside} traces lie beyond the elevations, and take the nearest one.`);
  return places.map((place) => knotAt(knots, Math.min(Math.max(place, first), last)).elevationM);
}
