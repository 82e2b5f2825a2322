import { GprError } from './errors';

/** The most samples that one trace may have. */
export const MAX_SAMPLES = 1_048_576;

/**
 * All that is known of a radar profile but its amplitudes.
 *
 * Every `trace` in it counts from 0 in *this* profile, so a step that moves traces rewrites them.
 * Lists are sorted by trace. A knot or fix may lie between traces, or outside the profile.
 */
export interface Profile {
  /** Samples per trace. */
  samples: number;
  traces: number;
  /** Absent only where the file has no time axis; see {@link requireSampleInterval}. */
  sampleIntervalNs?: number;

  /** The original's number for sample 0, which is at time `sampleOffset × sampleIntervalNs`. */
  sampleOffset?: number;
  /** Trace j was trace `traceOffset + j × traceStride` of the original. Defaults: 0 and 1. */
  traceOffset?: number;
  traceStride?: number;
  /** Set once traces no longer map to one original's, as after even spacing or joining. */
  regridded?: boolean;

  /** What time 0 stands for, once a step has seen to it. */
  timeZero?: 'first-arrival' | 'emission';
  /** Where the header puts time zero, counted from sample 0. Reported, never applied. */
  headerTimeZeroNs?: number;
  /** Set after topographic correction, when rows are elevations and no longer times. */
  elevationAxis?: ElevationAxis;

  /** Trace j is at `startDistanceM + j × traceSpacingM`. Absent if time-triggered or uneven. */
  traceSpacingM?: number;
  startDistanceM?: number;
  /** Distances that are not `start + j × spacing`. They win over it. */
  distances?: readonly DistanceKnot[];
  /** Seconds between the traces of a time-triggered profile. */
  traceIntervalS?: number;
  /** In a CMP or WARR gather, a trace's distance is its antenna offset. */
  surveyMode?: 'reflection' | 'gather';

  gpsFixes?: readonly GpsFix[];
  /** Positions in a projected or local frame, for surveys with no latitude and longitude. */
  mapFixes?: readonly MapFix[];
  marks?: readonly Mark[];

  antennaSeparationM?: number;
  /** The antenna's name, as free text. */
  antenna?: string;
  antennaFrequencyMHz?: number;
  instrument?: string;
  /** ISO 8601 date, or date and time, by the instrument's clock and with no zone. */
  recordedAt?: string;
  /** The original header's keys and values, known or not. */
  header?: Readonly<Record<string, string>>;

  /** The steps that made this profile from the original, in order. */
  history?: readonly StepCall[];
}

/** A profile in memory. Sample i of trace j is `data[j * samples + i]`. */
export interface Radargram extends Profile {
  data: Float32Array;
}

/** One step of a recipe or a history, with names in snake case. */
export interface StepCall {
  step: string;
  parameters?: Readonly<Record<string, unknown>>;
}

export interface DistanceKnot {
  trace: number;
  distanceM: number;
}

export interface ElevationKnot {
  trace: number;
  elevationM: number;
}

/** Degrees on WGS 84; south and west are negative. */
export interface GpsFix {
  trace: number;
  latitude: number;
  longitude: number;
  elevationM?: number;
}

/** Easting and northing, in metres. */
export interface MapFix {
  trace: number;
  x: number;
  y: number;
  elevationM?: number;
}

export interface Mark {
  trace: number;
  label?: string;
}

/** Row i is at elevation `topM − (sampleOffset + i) × stepM`. */
export interface ElevationAxis {
  topM: number;
  stepM: number;
  /** The ground's elevation along the line, below which depths count. */
  surface: readonly ElevationKnot[];
}

/** The sample interval, or an error that says how to give one. */
export function requireSampleInterval(profile: Profile, neededBy: string): number {
  if (profile.sampleIntervalNs !== undefined) return profile.sampleIntervalNs;
  throw new GprError(
    'missing-input',
    `${neededBy} needs the time axis, which this profile does not state. ` +
      'Give --time-window NS or --header FILE.rad (in code, sampleIntervalNs).',
  );
}
