import { distanceAt, type Profile } from '@gpr/core';
import type { Reading } from './reading';

/** Puts what the caller states in the place of what the file does. */
export function applyOverrides(stated: Profile, reading: Reading, parentSamples?: number): Profile {
  const { timeWindowNs, sampleIntervalNs, traceSpacingM, surveyMode, firstOffsetM } =
    reading.options;
  const profile = { ...stated };
  if (sampleIntervalNs !== undefined) profile.sampleIntervalNs = sampleIntervalNs;
  if (timeWindowNs !== undefined) {
    profile.sampleIntervalNs = timeWindowNs / (parentSamples ?? profile.samples);
    if (parentSamples === undefined && (profile.sampleOffset ?? 0) > 0) {
      reading.warn(
        `This is a subset, and the time window is taken to span its own ${profile.samples} ` +
          "samples. If it is the original's, give --header FILE.rad or --sample-interval instead.",
      );
    }
  }
  if (traceSpacingM !== undefined) {
    const start = distanceAt(stated, 0) ?? (profile.traceOffset ?? 0) * traceSpacingM;
    Object.assign(profile, { traceSpacingM, startDistanceM: start, distances: undefined });
  }
  if (surveyMode !== undefined) profile.surveyMode = surveyMode;
  return firstOffsetM === undefined ? profile : startGatherAt(firstOffsetM, profile);
}

function startGatherAt(offsetM: number, profile: Profile): Profile {
  const shift = offsetM - (distanceAt(profile, 0) ?? 0);
  return {
    ...profile,
    surveyMode: 'gather',
    startDistanceM: offsetM,
    distances: profile.distances?.map((knot) => ({ ...knot, distanceM: knot.distanceM + shift })),
  };
}
