import type { Profile, StepCall } from '@gpr/core';
import type { Point, Viewport } from '../plot/viewport';

/*
 * Picks are numbered as on the uncut profile, so that they stay on their echoes through a subset
 * or a reversal. The steps below move echoes in ways that a profile does not record, so picks
 * hold only for as long as those steps stay as they were.
 */
const WARPING_STEPS = ['time_zero', 'stack', 'even_spacing', 'moveout', 'topography'];
const CUTTING_STEPS = ['subset', 'reverse'];

/** The same for two recipes exactly when picks made under one hold under the other. */
export function geometryOf(steps: readonly StepCall[]): string {
  const lastWarp = steps.findLastIndex(({ step }) => WARPING_STEPS.includes(step));
  const moving = steps
    .slice(0, lastWarp + 1)
    .filter(({ step }) => WARPING_STEPS.includes(step) || CUTTING_STEPS.includes(step));
  return JSON.stringify(
    moving.map(({ step, parameters = {} }) => [step, Object.entries(parameters).sort()]),
  );
}

/** A place on a processed profile, as it would be numbered without any subset or reversal. */
export function toUncut<P extends Point>(profile: Profile, point: P): P {
  const { first, direction } = traceOrigin(profile);
  const sample = point.sample + (profile.sampleOffset ?? 0);
  return { ...point, trace: first + direction * point.trace, sample };
}

/** The inverse of {@link toUncut}. */
export function toLocal<P extends Point>(profile: Profile, point: P): P {
  const { first, direction } = traceOrigin(profile);
  const trace = direction > 0 ? point.trace - first : first - point.trace;
  return { ...point, trace, sample: point.sample - (profile.sampleOffset ?? 0) };
}

/** A view with its corners moved by a conversion. A reversal puts `left` beyond `right`. */
export function convertedView(view: Viewport, convert: (point: Point) => Point): Viewport {
  const { trace: left, sample: top } = convert({ trace: view.left, sample: view.top });
  const { trace: right, sample: bottom } = convert({ trace: view.right, sample: view.bottom });
  return { left, right, top, bottom };
}

/** Where a place on a processed profile lies in the file that was opened, as near as is known. */
export function toOpened(profile: Profile, opened: Profile, point: Point): Point {
  const share = (point.trace + 0.5) / profile.traces;
  const original = (profile.traceOffset ?? 0) + point.trace * (profile.traceStride ?? 1);
  const trace =
    profile.regridded && !opened.regridded
      ? share * opened.traces - 0.5
      : (original - (opened.traceOffset ?? 0)) / (opened.traceStride ?? 1);
  return { trace, sample: point.sample + (profile.sampleOffset ?? 0) - (opened.sampleOffset ?? 0) };
}

function traceOrigin(profile: Profile): { first: number; direction: number } {
  const { traceOffset = 0, traceStride = 1 } = profile;
  const first = Math.floor(traceOffset / Math.abs(traceStride));
  return { first, direction: Math.sign(traceStride) };
}
