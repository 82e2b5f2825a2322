import { GprError } from '@gpr/core';
import { MAX_VELOCITY, requirePositive, requireVelocity } from '../limits';

/** A reflector's vertical two-way time, and the rms velocity in m/ns down to it. */
export interface Reflector {
  timeNs: number;
  velocity: number;
}

/** A reflector, with the velocity in m/ns of the layer just above it. */
export interface Interval extends Reflector {
  intervalVelocity: number;
  depthM: number;
}

/**
 * The velocity between each reflector and the one above it (Dix 1955), in order of time.
 *
 * @example intervalVelocities([{ timeNs: 40, velocity: 0.1 }, { timeNs: 90, velocity: 0.0894 }]);
 */
export function intervalVelocities(reflectors: readonly Reflector[]): Interval[] {
  let above = { timeNs: 0, velocity: 0, depthM: 0 };
  return reflectors
    .toSorted((a, b) => a.timeNs - b.timeNs)
    .map(({ timeNs, velocity }) => {
      requirePositive('time of a reflector', timeNs);
      requireVelocity(velocity);
      const intervalVelocity = dixVelocity(above, { timeNs, velocity });
      const depthM = above.depthM + (intervalVelocity * (timeNs - above.timeNs)) / 2;
      if (!isPossible(intervalVelocity)) {
        throw new GprError(
          'bad-parameter',
          `No layer between ${above.timeNs} and ${timeNs} ns turns an rms velocity of ` +
            `${above.velocity} into ${velocity} m/ns. One may be a multiple; leave it out.`,
        );
      }
      above = { timeNs, velocity, depthM };
      return { timeNs, velocity, intervalVelocity, depthM };
    });
}

/** Whether some layer could lie between two reflectors. */
export function canJoin(one: Reflector, other: Reflector): boolean {
  return isPossible(dixVelocity(one, other));
}

function dixVelocity(upper: Reflector, lower: Reflector): number {
  const growth = lower.velocity ** 2 * lower.timeNs - upper.velocity ** 2 * upper.timeNs;
  return Math.sqrt(growth / (lower.timeNs - upper.timeNs));
}

/** Rounding must not refuse a layer of air. */
function isPossible(velocity: number): boolean {
  return velocity > 0 && velocity < MAX_VELOCITY + 1e-9;
}
