import { GprError } from '@gpr/core';
import { MAX_VELOCITY, requireNumber, requirePositive } from '../limits';

/** A point on a diffraction, with its two-way time counted from time zero. */
export interface HyperbolaPick {
  distanceM: number;
  timeNs: number;
}

/** The curve t² = t0² + 4·(x − x0)²/v² of a point target. */
export interface Hyperbola {
  /** In m/ns. */
  velocity: number;
  apexDistanceM: number;
  apexTimeNs: number;
  depthM: number;
  /** The root mean square of the picks' distances from the curve, in time. */
  misfitNs: number;
}

/**
 * Fits a point target's hyperbola to picks at three or more distances. A wide target, such as a
 * large pipe, makes the velocity too high.
 */
export function fitHyperbola(picks: readonly HyperbolaPick[]): Hyperbola {
  for (const { distanceM, timeNs } of picks) {
    requireNumber('distance of a pick', distanceM);
    requirePositive('time of a pick after time zero', timeNs);
  }
  if (new Set(picks.map((pick) => pick.distanceM)).size < 3) {
    refuse('it takes picks at three or more different distances');
  }
  const { centre, constant, linear, quadratic } = fitSquaredTimes(picks);
  if (!(quadratic > 0)) refuse('their times do not rise on both sides of an apex');
  const velocity = 2 / Math.sqrt(quadratic);
  if (velocity > MAX_VELOCITY) refuse(`they give ${velocity.toFixed(3)} m/ns, faster than light`);
  const apexTimeSquared = constant - linear ** 2 / (4 * quadratic);
  if (apexTimeSquared <= 0) refuse('they put the apex before time zero');

  const apexDistanceM = centre - linear / (2 * quadratic);
  const apexTimeNs = Math.sqrt(apexTimeSquared);
  const errors = picks.map(
    ({ distanceM, timeNs }) =>
      Math.hypot(apexTimeNs, (2 * (distanceM - apexDistanceM)) / velocity) - timeNs,
  );
  const misfitNs = Math.sqrt(sum(errors.map((error) => error ** 2)) / picks.length);
  return { velocity, apexDistanceM, apexTimeNs, depthM: (velocity * apexTimeNs) / 2, misfitNs };
}

/** Least squares for t² as a quadratic in x − centre. Weights of 1/t² make it close to a fit in t. */
function fitSquaredTimes(
  picks: readonly HyperbolaPick[],
): Record<'centre' | 'constant' | 'linear' | 'quadratic', number> {
  const centre = sum(picks.map((pick) => pick.distanceM)) / picks.length;
  const moment = (power: number, timePower: number): number =>
    sum(picks.map(({ distanceM, timeNs }) => (distanceM - centre) ** power * timeNs ** timePower));
  const column = (first: number, timePower: number): Column => [
    moment(first, timePower),
    moment(first + 1, timePower),
    moment(first + 2, timePower),
  ];
  const [a, b, c, right] = [column(0, -2), column(1, -2), column(2, -2), column(0, 0)];
  const whole = determinant(a, b, c);
  return {
    centre,
    constant: determinant(right, b, c) / whole,
    linear: determinant(a, right, c) / whole,
    quadratic: determinant(a, b, right) / whole,
  };
}

type Column = readonly [number, number, number];

function determinant(a: Column, b: Column, c: Column): number {
  return (
    a[0] * (b[1] * c[2] - b[2] * c[1]) -
    a[1] * (b[0] * c[2] - b[2] * c[0]) +
    a[2] * (b[0] * c[1] - b[1] * c[0])
  );
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function refuse(cause: string): never {
  throw new GprError(
    'bad-parameter',
    `No hyperbola fits these picks: ${cause}. Pick its apex and both flanks, and check time zero.`,
  );
}
