import { defineStep } from '../declare/define-step';
import { refusal } from '../declare/limits';
import { groundVelocity, number } from '../declare/settings';
import { migrationGrid, type MigrationGrid } from '../migration/grid';
import { kirchhoffInBlocks } from '../migration/kirchhoff-blocks';
import { snapped } from '../signal/shift';

/** The outer part of an aperture fades out, or its edge would leave a hyperbola of its own. */
const TAPERED_SHARE = 0.1;

/**
 * Migration by summing along diffraction curves. Steep flanks alias where the trace spacing is
 * more than a quarter of a wavelength.
 *
 * @example kirchhoff(timeZero(raw), { velocity: 0.1, aperture: 2 });
 */
export const kirchhoff = defineStep({
  name: 'kirchhoff',
  summary: 'Migrates by summing along diffraction curves, within an aperture.',
  parameters: {
    velocity: groundVelocity,
    aperture: number({
      about: 'How far to sum on each side; the whole line unless given',
      unit: 'm',
      above: 0,
    }),
  },
  plan({ velocity, aperture = Infinity }, input, { warn }) {
    const grid = migrationGrid(input.profile, velocity, warn);
    if (aperture < grid.spacingM) {
      throw refusal(
        `aperture is ${aperture} m, less than the trace spacing of ${grid.spacingM} m. Give a wider one.`,
      );
    }
    return kirchhoffInBlocks(input, grid, taperOf(grid, aperture));
  },
});

function taperOf({ traces, reach, spacingM }: MigrationGrid, apertureM: number): number[] {
  const furthest = Math.min(Math.floor(snapped(apertureM / spacingM)), reach, traces - 1);
  return Array.from({ length: furthest + 1 }, (_, away) => {
    const intoTaper = ((away * spacingM) / apertureM - 1) / TAPERED_SHARE + 1;
    return (1 + Math.cos(Math.PI * Math.max(0, intoTaper))) / 2;
  });
}
