import { distanceAt, type Profile, type StepCall } from '@gpr/core';
import { lengthsAlong } from '../positions/track';
import type { ProfileFile } from './open-profile-in';

/** A profile at a glance, ready for JSON: null stands for what the file does not say. */
export interface ProfileSummary {
  path: string;
  format: string;
  samples: number;
  traces: number;
  channels: number;
  /** As the header states it, even where that is not samples × interval; a warning then says so. */
  timeWindowNs: number | null;
  sampleIntervalNs: number | null;
  /** As stated: not one that was worked out from coordinates. */
  traceSpacingM: number | null;
  antennaSeparationM: number | null;
  /** How many fixes are used. */
  gpsFixes: number;
  /** The share of the traces that lie between fixes, from 0 to 1. */
  gpsCover: number;
  /** How many positions are eastings and northings. */
  mapFixes: number;
  /** From the first trace to the last: by the distances, or else along the positions. */
  lengthM: number | null;
  traceIntervalS: number | null;
  headerTimeZeroNs: number | null;
  surveyMode: 'reflection' | 'gather' | null;
  instrument: string | null;
  antenna: string | null;
  antennaFrequencyMHz: number | null;
  recordedAt: string | null;
  sampleType: string;
  byteOrder: string;
  history: readonly StepCall[];
  warnings: readonly string[];
}

/** What `gpr info` reports of an open file. */
export function summarise(file: ProfileFile): ProfileSummary {
  const { profile, format, channels, sampleType, byteOrder, warnings, stated } = file;
  return {
    path: file.files[0]!,
    format,
    samples: profile.samples,
    traces: profile.traces,
    channels,
    timeWindowNs: stated.timeWindowNs ?? null,
    sampleIntervalNs: profile.sampleIntervalNs ?? null,
    traceSpacingM: stated.traceSpacingM ?? null,
    antennaSeparationM: profile.antennaSeparationM ?? null,
    gpsFixes: profile.gpsFixes?.length ?? 0,
    gpsCover: gpsCover(profile),
    mapFixes: profile.mapFixes?.length ?? 0,
    lengthM: lengthOf(profile) ?? null,
    traceIntervalS: profile.traceIntervalS ?? null,
    headerTimeZeroNs: profile.headerTimeZeroNs ?? null,
    surveyMode: profile.surveyMode ?? null,
    instrument: profile.instrument ?? null,
    antenna: profile.antenna ?? null,
    antennaFrequencyMHz: profile.antennaFrequencyMHz ?? null,
    recordedAt: profile.recordedAt ?? null,
    sampleType,
    byteOrder,
    history: profile.history ?? [],
    warnings,
  };
}

function gpsCover({ gpsFixes = [], traces }: Profile): number {
  const first = Math.max(0, Math.ceil(gpsFixes[0]?.trace ?? Infinity));
  const last = Math.min(traces - 1, Math.floor(gpsFixes.at(-1)?.trace ?? -Infinity));
  return Math.max(0, last - first + 1) / traces;
}

function lengthOf(profile: Profile): number | undefined {
  const [start, end] = [distanceAt(profile, 0), distanceAt(profile, profile.traces - 1)];
  if (start !== undefined && end !== undefined) return Math.abs(end - start);
  const fixes = [...(profile.gpsFixes ?? profile.mapFixes ?? [])];
  const onLine = fixes.filter(({ trace }) => trace >= 0 && trace < profile.traces);
  return onLine.length > 1 ? lengthsAlong(onLine).at(-1) : undefined;
}
