import type { Profile } from '@gpr/core';
import { parseNumber, positive } from './numbers';

/** An antenna's name, and its frequency only if the name states exactly one, with a unit. */
export function describeAntenna(name = ''): Pick<Profile, 'antenna' | 'antennaFrequencyMHz'> {
  if (name === '') return {};
  const stated = [...name.slice(0, 100).matchAll(/(?<![\d.,/-])(\d+(?:[.,]\d+)?)[ _]?([MG])Hz/gi)];
  const [, value = '', prefix = ''] = stated.length === 1 ? stated[0]! : [];
  const megahertz = (parseNumber(value) ?? 0) * (prefix.toUpperCase() === 'G' ? 1000 : 1);
  return { antenna: name, antennaFrequencyMHz: positive(megahertz) };
}
