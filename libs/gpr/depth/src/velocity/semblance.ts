import { GprError, type Radargram } from '@gpr/core';
import { MAX_VELOCITY, requireVelocity } from '../limits';
import { Gather, type GatherOptions } from './gather';
import type { Reflector } from './interval-velocities';

/** A little under the velocity in water, in m/ns. */
const DEFAULT_MIN_VELOCITY = 0.03;
const VELOCITY_STEPS = 135;
/** Eight rows to a period see every swing of the wavelet. */
const ROWS_IN_HALF_WINDOW = 4;
const NEGLIGIBLE_ENERGY = 1e-12;

export interface SemblanceOptions extends GatherOptions {
  /** In m/ns. Defaults: 0.03 and 0.3. */
  minVelocity?: number;
  maxVelocity?: number;
}

export interface SemblancePanel {
  /** Zero-offset times, evenly spaced: one for each row. */
  timesNs: Float64Array;
  /** In m/ns, evenly spaced: one for each column. */
  velocities: Float64Array;
  /** Row by row, from 0 to 1. */
  values: Float32Array;
}

/** The semblance of a gather along one curve, from 0 to 1. Dewow the gather first. */
export function semblanceAt(radargram: Radargram, at: Reflector, options: GatherOptions): number {
  return new Gather(radargram, options).coherence(at.timeNs, requireVelocity(at.velocity))
    .semblance;
}

/** The semblance of a gather over a grid of times and velocities. Dewow the gather first. */
export function semblancePanel(radargram: Radargram, options: SemblanceOptions): SemblancePanel {
  const gather = new Gather(radargram, options);
  const velocities = trialVelocities(options);
  const stepNs = gather.intervalNs * Math.ceil(gather.halfWindow / ROWS_IN_HALF_WINDOW);
  // A direct wave's line can meet zero offset before time zero; a reflection's cannot.
  const firstNs = options.wave === 'direct' ? gather.startNs : Math.max(0, gather.startNs);
  const rows = Math.floor((gather.endNs - firstNs) / stepNs + 1e-9) + 1;
  const timesNs = new Float64Array(rows).map((_, row) => firstNs + row * stepNs);

  const values = new Float32Array(rows * velocities.length);
  const energies = new Float64Array(values.length);
  let mostEnergy = 0;
  let cell = 0;
  for (const timeNs of timesNs) {
    for (const velocity of velocities) {
      const { semblance, energy } = gather.coherence(timeNs, velocity);
      values[cell] = semblance;
      energies[cell++] = energy;
      mostEnergy = Math.max(mostEnergy, energy);
    }
  }
  energies.forEach((energy, at) => {
    if (energy < NEGLIGIBLE_ENERGY * mostEnergy) values[at] = 0;
  });
  return { timesNs, velocities, values };
}

function trialVelocities(options: SemblanceOptions): Float64Array {
  const low = requireVelocity(options.minVelocity ?? DEFAULT_MIN_VELOCITY, 'lowest velocity');
  const high = requireVelocity(options.maxVelocity ?? MAX_VELOCITY, 'highest velocity');
  if (low >= high) {
    const message = `The lowest velocity is ${low}, but must be below the highest, ${high}.`;
    throw new GprError('bad-parameter', message);
  }
  return new Float64Array(VELOCITY_STEPS + 1).map((_, step) =>
    Math.min(high, low + ((high - low) * step) / VELOCITY_STEPS),
  );
}
