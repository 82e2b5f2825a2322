import type { Profile } from '@gpr/core';
import { depthScale, distanceScale, type DepthOptions } from '@gpr/depth';
import type { Axis } from './axis';
import type { ProfileWindow } from './raster';

export interface ProfileAxes {
  bottom: Axis;
  left: Axis;
  right?: Axis;
}

/** The axes of a window. A subset shows the distances, times and numbers of its original. */
export function profileAxes(
  profile: Profile,
  view: ProfileWindow,
  depth?: DepthOptions,
): ProfileAxes {
  // A trace or sample lies at the middle of its pixels.
  const across = (axis: Axis): Axis => stretch(axis, view.firstTrace - 0.5, view.traces);
  const down = (axis: Axis): Axis => stretch(axis, view.firstSample - 0.5, view.samples);
  const axes = { bottom: across(traceAxis(profile)), left: down(sampleAxis(profile)) };
  if (!depth || profile.elevationAxis) return axes;
  return {
    ...axes,
    right: down({ label: 'Depth (m)', valueAt: depthScale(profile, depth).depthAt }),
  };
}

function stretch(axis: Axis, first: number, count: number): Axis {
  return { ...axis, valueAt: (share) => axis.valueAt(first + share * count) };
}

function traceAxis(profile: Profile): Axis {
  const { traces, traceOffset = 0, traceStride = 1, surveyMode } = profile;
  const distanceAt = distanceScale(profile)?.distanceAt;
  if (!distanceAt || distanceAt(-0.5) === distanceAt(traces - 0.5)) {
    return { label: 'Trace', whole: true, valueAt: (trace) => traceOffset + trace * traceStride };
  }
  const label = surveyMode === 'gather' ? 'Antenna offset (m)' : 'Distance (m)';
  return { label, valueAt: distanceAt };
}

function sampleAxis({ sampleIntervalNs, sampleOffset = 0, elevationAxis }: Profile): Axis {
  if (elevationAxis) {
    const { topM, stepM } = elevationAxis;
    return { label: 'Elevation (m)', valueAt: (row) => topM - (sampleOffset + row) * stepM };
  }
  if (sampleIntervalNs === undefined) {
    return { label: 'Sample', whole: true, valueAt: (sample) => sampleOffset + sample };
  }
  return {
    label: 'Two-way time (ns)',
    valueAt: (sample) => (sampleOffset + sample) * sampleIntervalNs,
  };
}
