import { defineStep } from '../declare/define-step';
import { groundVelocity } from '../declare/settings';
import { migrationGrid } from '../migration/grid';
import { stoltInBlocks } from '../migration/stolt-blocks';

/**
 * Migration by Stolt's mapping of frequency and wavenumber, for one velocity.
 *
 * @example stolt(timeZero(raw), { velocity: 0.1 });
 */
export const stolt = defineStep({
  name: 'stolt',
  summary: 'Migrates in the frequency domain: collapses hyperbolas and moves dips to their place.',
  parameters: { velocity: groundVelocity },
  plan: ({ velocity }, input, { warn }) =>
    stoltInBlocks(input, migrationGrid(input.profile, velocity, warn)),
});
