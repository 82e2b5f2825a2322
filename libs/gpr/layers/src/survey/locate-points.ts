import { GprError, positionAt } from '@gpr/core';
import {
  distanceScale,
  groundModel,
  type DepthOptions,
  type GroundModel,
  type TimeScale,
} from '@gpr/depth';
import { countOf } from '@gpr/formats/browser';
import type { LayerPoint } from '../layer';
import { countPoints, timeScaleOf, type PickedProfile } from './picked-profile';

/** A picked point on the globe. South and west are negative. */
export interface LocatedPoint {
  latitude: number;
  longitude: number;
  /** Positive downwards. */
  depthM: number;
  /** The snow water equivalent, given a density. */
  sweGcm2: number | undefined;
  /** Of the GPS antenna. */
  elevationM: number | undefined;
  distanceM: number | undefined;
  /** Both count in the original profile, unless traces were regridded. */
  trace: number;
  sample: number;
  layer: string;
  profile: string;
}

export interface LocatedPoints {
  /** In the order given. Made anew on each pass, so that millions take no memory. */
  points: Iterable<LocatedPoint>;
  count: number;
  ground: GroundModel;
  warnings: string[];
}

/**
 * Gives picked points their positions and depths. One outside the GPS fixes is left out, and
 * counted in a warning. Everything is checked before the first point is made.
 */
export function locatePoints(
  picked: readonly PickedProfile[],
  options: DepthOptions,
): LocatedPoints {
  const ground = groundModel(options);
  const warnings: string[] = [];
  const scales = picked.map((one) => timeScaleOf(one, options, warnings));
  const count = picked.reduce((total, one) => total + countLocated(one, warnings), 0);
  if (count === 0) {
    const reasons = warnings.at(-1) ?? 'The layers have no points.';
    throw new GprError(
      'missing-input',
      `${reasons}\nNo point is left. Check the GPS and the picks.`,
    );
  }
  const points = { [Symbol.iterator]: () => locate(picked, scales, ground) };
  return { points, count, ground, warnings };
}

function countLocated({ name, profile, layers }: PickedProfile, warnings: string[]): number {
  const [first, last] = [profile.gpsFixes?.[0], profile.gpsFixes?.at(-1)];
  if (!first || !last) {
    const remedy = profile.mapFixes
      ? 'Its eastings and northings are in no known frame. Give --gps FILE in degrees.'
      : 'Put its GPS file (.cor, .DZG or .GPS) beside it, or give --gps FILE.';
    const message = `It has no GPS fixes, so its points have no latitude and longitude. ${remedy}`;
    throw new GprError('missing-input', message, { file: name });
  }
  let located = 0;
  for (const { points } of layers) {
    for (const { trace } of points) if (trace >= first.trace && trace <= last.trace) located++;
  }
  const lost = countPoints(layers) - located;
  if (lost > 0) {
    warnings.push(
      `${name}: Left out ${countOf(lost, 'point')} outside the GPS fixes, ` +
        `which run from trace ${first.trace} to ${last.trace}.`,
    );
  }
  return located;
}

function* locate(
  picked: readonly PickedProfile[],
  scales: readonly TimeScale[],
  ground: GroundModel,
): Generator<LocatedPoint> {
  for (const [index, one] of picked.entries()) {
    const place = locator(one, scales[index]!, ground);
    for (const { name, points } of one.layers) {
      for (const point of points) {
        const located = place(point, name);
        if (located) yield located;
      }
    }
  }
}

function locator(
  { name, profile }: PickedProfile,
  { timeAt }: TimeScale,
  ground: GroundModel,
): (point: LayerPoint, layer: string) => LocatedPoint | undefined {
  const { traceOffset = 0, traceStride = 1, sampleOffset = 0, regridded } = profile;
  const distances = distanceScale(profile);
  return ({ trace, sample }, layer) => {
    const position = positionAt(profile, trace);
    if (!position) return undefined;
    const depthM = ground.depthAt(Math.max(0, timeAt(sample, trace)));
    return {
      latitude: position.latitude,
      longitude: position.longitude,
      depthM,
      sweGcm2: ground.sweAt?.(depthM),
      elevationM: position.elevationM,
      distanceM: distances?.distanceAt(trace),
      trace: regridded ? trace : traceOffset + trace * traceStride,
      sample: sampleOffset + sample,
      layer,
      profile: name,
    };
  };
}
