import type { Profile } from '@gpr/core';
import { describeAntenna } from '../../text/antenna';
import { splitFields, type Field, type HeaderFields } from '../../text/header-fields';
import { formatNumber, positive } from '../../text/numbers';

export function splitRad(text: string): Field[] {
  return splitFields(text, ':');
}

/** The time axis of a `.rad`, or of an `.iprh`, which has the same keys for it. */
export function timeAxis(
  fields: HeaderFields,
  warn: (warning: string) => void,
): { samples: number; sampleIntervalNs?: number; statedWindowNs?: number } {
  const samples = fields.whole('SAMPLES');
  const statedWindowNs = positive(fields.number('TIMEWINDOW'));
  const fromRate = positive(1000 / (fields.number('FREQUENCY') ?? 0));
  const fromWindow = positive((statedWindowNs ?? 0) / samples);
  if (fromRate && fromWindow && Math.abs(fromWindow / fromRate - 1) > 0.01) {
    warn(
      `The header's TIMEWINDOW is ${formatNumber(fromWindow * samples, 6)} ns, but its SAMPLES ` +
        `and FREQUENCY make ${formatNumber(fromRate * samples, 6)} ns. They are used; check SAMPLES.`,
    );
  }
  const sampleIntervalNs = fromRate ?? fromWindow;
  if (!sampleIntervalNs) warn('The header gives neither FREQUENCY nor TIMEWINDOW.');
  return { samples, sampleIntervalNs, statedWindowNs };
}

/** All that a `.rad` says of the survey, apart from its sizes and time axis. */
export function describeSurvey(fields: HeaderFields): Partial<Profile> {
  const timed = fields.number('TIME FLAG') === 1;
  const byDistance = (fields.number('DISTANCE FLAG') ?? Number(!timed)) === 1;
  const traceSpacingM = byDistance ? positive(fields.number('DISTANCE INTERVAL')) : undefined;
  return {
    traceSpacingM,
    startDistanceM: traceSpacingM && (fields.number('START POSITION') ?? 0),
    traceIntervalS: timed ? positive(fields.number('TIME INTERVAL')) : undefined,
    antennaSeparationM: fields.number('ANTENNA SEPARATION'),
    ...describeAntenna(fields.text('ANTENNAS')),
    instrument: 'MALA',
    header: fields.toRecord(),
  };
}
