import { interpolate, type MapFix } from '@gpr/core';
import type { MapPoint } from './track';

/** A trace's place between fixes on a map; undefined outside them. */
export function mapPointAt(fixes: readonly MapFix[] = [], trace: number): MapPoint | undefined {
  const x = interpolate(fixes, trace, (fix) => fix.x);
  if (x === undefined) return undefined;
  const elevationM = interpolate(fixes, trace, (fix) => fix.elevationM ?? NaN)!;
  const y = interpolate(fixes, trace, (fix) => fix.y)!;
  return Number.isNaN(elevationM) ? { x, y } : { x, y, elevationM };
}
