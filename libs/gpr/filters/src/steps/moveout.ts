import { GprError, type Profile } from '@gpr/core';
import { defineStep } from '../declare/define-step';
import { refusal, timeAxis } from '../declare/limits';
import { groundVelocity, number } from '../declare/settings';
import { mapTraces } from '../pipeline/stages';
import { DOUBLE_BYTES } from '../pipeline/stream';
import { snapped } from '../signal/shift';

const LIGHT_M_PER_NS = 0.299792458;
/** The kernel reads this position as 0. */
const NOT_RECORDED = -1;

/**
 * Turns travel times between two antennas into vertical times. Afterwards the separation is 0, so a
 * second use changes nothing.
 *
 * @example moveout(timeZero(raw), { velocity: 0.1 });
 */
export const moveout = defineStep({
  name: 'moveout',
  summary: 'Corrects for the distance between the antennas, so that times are vertical.',
  parameters: {
    velocity: groundVelocity,
    antennaSeparation: number({
      about: "Distance between the antennas; the header's unless given",
      unit: 'm',
      min: 0,
    }),
  },
  plan({ velocity, antennaSeparation }, input, { warn }) {
    const separation = separationOf(input.profile, antennaSeparation);
    const profile: Profile = { ...input.profile, antennaSeparationM: 0 };
    if (separation === 0) return { ...input, profile };
    if (!profile.timeZero)
      warn('Time zero is not set, so time 0 is taken as the emission. Put time_zero first.');

    const { sourceOf, verticalOf } = travelTimes(input.profile, separation, velocity);
    const positions = Float64Array.from({ length: profile.samples }, (_, i) =>
      sourceOf(i) <= profile.samples - 1 ? sourceOf(i) : NOT_RECORDED,
    );
    return {
      stream: mapTraces(input, { ...profile, timeZero: 'emission' }, (workspace) => {
        const table = workspace.allocate(positions.length * DOUBLE_BYTES);
        workspace.doubles(table, positions.length).set(positions);
        return (from, to) => workspace.kernels.resample(to, from, table, positions.length);
      }),
      movePoint: ({ trace, sample }) =>
        Number.isNaN(verticalOf(sample)) ? undefined : { trace, sample: verticalOf(sample) },
    };
  },
});

function separationOf(profile: Profile, given: number | undefined): number {
  if (profile.surveyMode === 'gather') {
    throw refusal(
      'It is for a profile with one separation, but this is a gather. Use gpr velocity on that.',
    );
  }
  if (profile.history?.some(({ step }) => step === 'moveout')) return 0;
  const separation = given ?? profile.antennaSeparationM;
  if (separation !== undefined) return separation;
  throw new GprError(
    'missing-input',
    'The header has no antenna separation. Give antenna_separation, in m.',
  );
}

/** Converts between a sample of vertical time and the sample that recorded it. */
function travelTimes(
  profile: Profile,
  separation: number,
  velocity: number,
): Record<'sourceOf' | 'verticalOf', (sample: number) => number> {
  const { dt, offset } = timeAxis(profile);
  const across = separation / velocity / dt;
  // The first arrival is the air wave, which left the transmitter this much earlier.
  const air = profile.timeZero === 'first-arrival' ? separation / LIGHT_M_PER_NS / dt : 0;
  return {
    sourceOf: (sample) => snapped(Math.hypot(offset + sample, across) - air - offset),
    verticalOf(sample) {
      const time = offset + sample + air;
      return time < across ? NaN : Math.sqrt(time ** 2 - across ** 2) - offset;
    },
  };
}
