import { GprError, MAX_SAMPLES, type Profile } from '@gpr/core';
import { defineStep } from '../declare/define-step';
import { timeAxis } from '../declare/limits';
import { groundVelocity, table } from '../declare/settings';
import { surfaceElevations, surfaceKnots } from '../geometry/surface';
import { mapTraces } from '../pipeline/stages';
import { FLOAT_BYTES } from '../pipeline/stream';
import { readFrom, shiftAt, snapped } from '../signal/shift';

/**
 * Hangs each trace from the ground's surface, so that rows are elevations. There is no data (NaN)
 * above the surface and below a trace's end. The shift is vertical, which is fair up to about 10°.
 *
 * @example topography(line, { velocity: 0.1, elevations: [[0, 1206], [25, 1210]] });
 */
export const topography = defineStep({
  name: 'topography',
  summary: 'Shifts each trace to the elevation of the surface, so that rows are elevations.',
  parameters: {
    velocity: groundVelocity,
    elevations: table({
      about:
        'Rows of distance and elevation, rows of easting, northing and elevation, or one elevation a trace; ' +
        "on the command line, a file of them. The GPS's unless given",
      unit: 'm',
    }),
  },
  plan({ velocity, elevations }, input, { warn }) {
    const stepM = (velocity / 2) * timeAxis(input.profile).dt;
    const surface = surfaceElevations(input.profile, elevations, warn);
    const topM = surface.reduce((a, b) => Math.max(a, b));
    const drops = surface.map((elevation) => snapped((topM - elevation) / stepM));
    const given = input.profile.samples;
    const samples = given + Math.ceil(drops.reduce((a, b) => Math.max(a, b)));
    if (samples > MAX_SAMPLES) {
      const cause = `The relief needs ${samples} rows, and the limit is ${MAX_SAMPLES}.`;
      throw new GprError(
        'over-limit',
        `${cause} Check the elevations, or cut the line up with subset.`,
      );
    }

    const elevationAxis = { topM, stepM, surface: surfaceKnots(surface) };
    const profile: Profile = { ...input.profile, samples, elevationAxis };
    const stream = mapTraces(input, profile, (workspace) => (from, to, trace) => {
      const firstRow = Math.ceil(drops[trace]!);
      const start = firstRow - drops[trace]!;
      workspace.floats(to, samples).fill(NaN);
      readFrom(workspace, from, start, given - Math.ceil(start), to + firstRow * FLOAT_BYTES);
    });
    return {
      stream,
      movePoint: ({ trace, sample }) => ({ trace, sample: sample + shiftAt(drops, trace) }),
    };
  },
});
