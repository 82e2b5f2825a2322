import { GprError, type Profile } from '@gpr/core';
import { defineStep } from '../declare/define-step';
import { refusal, timeAxis } from '../declare/limits';
import { groundVelocity, number } from '../declare/settings';
import { mapTraces } from '../pipeline/stages';
import { DOUBLE_BYTES } from '../pipeline/stream';
import { snapped } from '../signal/shift';

const LIGHT_M_PER_NS = 0.299792458;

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

    const positions = sourceSamples(input.profile, separation, velocity);
    return mapTraces(input, { ...profile, timeZero: 'emission' }, (workspace) => {
      const table = workspace.allocate(positions.length * DOUBLE_BYTES);
      workspace.doubles(table, positions.length).set(positions);
      return (from, to) => workspace.kernels.resample(to, from, table, positions.length);
    });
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

/** For each vertical time, the sample that recorded it, or −1 if none did. */
function sourceSamples(profile: Profile, separation: number, velocity: number): Float64Array {
  const { dt, offset } = timeAxis(profile);
  // The first arrival is the air wave, which left the transmitter this much earlier.
  const airTime = profile.timeZero === 'first-arrival' ? separation / LIGHT_M_PER_NS : 0;
  return Float64Array.from({ length: profile.samples }, (_, i) => {
    const time = Math.hypot((offset + i) * dt, separation / velocity) - airTime;
    const sample = snapped(time / dt - offset);
    return sample <= profile.samples - 1 ? sample : -1;
  });
}
