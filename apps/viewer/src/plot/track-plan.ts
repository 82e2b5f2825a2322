import type { GpsFix, MapFix, Profile } from '@gpr/core';
import { toEarthCentred } from '@gpr/depth';

const RADIANS = Math.PI / 180;

/** A profile's positions seen from above, in metres east and north. */
export function trackPlan({ gpsFixes = [], mapFixes = [] }: Profile): readonly MapFix[] {
  return gpsFixes.length > 0 ? onTangentPlane(gpsFixes) : mapFixes;
}

/** A plane that touches the globe at the first fix serves at the poles and across 180° too. */
function onTangentPlane(fixes: readonly GpsFix[]): MapFix[] {
  const origin = fixes[0]!;
  const [latitude, longitude] = [origin.latitude * RADIANS, origin.longitude * RADIANS];
  const [x0, y0, z0] = toEarthCentred(origin);
  return fixes.map((fix) => {
    const [x, y, z] = toEarthCentred(fix);
    const outwards = Math.cos(longitude) * (x - x0) + Math.sin(longitude) * (y - y0);
    return {
      trace: fix.trace,
      x: Math.cos(longitude) * (y - y0) - Math.sin(longitude) * (x - x0),
      y: Math.cos(latitude) * (z - z0) - Math.sin(latitude) * outwards,
    };
  });
}
