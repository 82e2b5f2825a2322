import { GprError } from '@gpr/core';

/** The fastest legal velocity, in m/ns: the speed of light as users write it. */
export const MAX_VELOCITY = 0.3;

/** Refuses a value that is not a finite number, or that breaks the rule. */
export function requireNumber(
  name: string,
  value: number,
  rule = 'a number',
  isLegal: (value: number) => boolean = () => true,
): number {
  if (Number.isFinite(value) && isLegal(value)) return value;
  throw new GprError('bad-parameter', `The ${name} is ${value}, but must be ${rule}.`);
}

export function requirePositive(name: string, value: number): number {
  return requireNumber(name, value, 'above 0', (given) => given > 0);
}

export function requireNotNegative(name: string, value: number): number {
  return requireNumber(name, value, '0 or more', (given) => given >= 0);
}

/** Returns a legal velocity in m/ns, and refuses any other. */
export function requireVelocity(value: number, name = 'velocity'): number {
  const rule = `above 0 and at most ${MAX_VELOCITY} m/ns (100 m/µs is 0.1 m/ns)`;
  return requireNumber(name, value, rule, (given) => given > 0 && given <= MAX_VELOCITY);
}

export function requireDensity(value: number): number {
  const rule = 'above 0 and at most 1 g/cm³ (300 kg/m³ is 0.3 g/cm³)';
  return requireNumber('density', value, rule, (given) => given > 0 && given <= 1);
}
