import { distanceAt, positionAt, requireSampleInterval, type Profile } from '@gpr/core';
import { mapPointAt } from '../../positions/map-position';
import { formatGga } from '../../positions/nmea';
import { fixesAtWholeTraces, marksAtWholeTraces } from '../../positions/whole-traces';
import { formatNumber, parseNumber } from '../../text/numbers';
import { lossWarnings } from '../../writing/losses';
import { writeIntegers } from '../../writing/write-integers';
import type { Writer } from '../format';
import { AT, COMMENT_BYTES, TRACE_HEADER_BYTES } from './trace-header';

export const dt1Writer: Writer = {
  extension: '.dt1',
  companionExtensions: ['.hd', '.gps'],
  async write(source, sink, options) {
    const { profile } = source;
    const intervalNs = requireSampleInterval(profile, 'A DT1 file');
    const header = { bytes: TRACE_HEADER_BYTES, fill: traceHeaderFiller(profile, intervalNs) };
    const { amplitudeScale, warnings } = await writeIntegers(
      source,
      sink,
      { type: 'int16', header },
      options,
    );
    warnings.push(
      ...lossWarnings(profile, 'DT1', [
        'a first sample after time 0',
        'an elevation axis',
        'the time between traces',
      ]),
    );
    if (!hasDistances(profile)) {
      warnings.push(
        'The profile has no distances, so its positions are trace numbers, as in a free-running survey.',
      );
    }
    const companions = { '.hd': formatHd(profile, intervalNs), '.gps': formatGps(profile) };
    return { companions, amplitudeScale, warnings };
  },
};

function hasDistances(profile: Profile): boolean {
  return [0, profile.traces - 1].every((trace) => distanceAt(profile, trace) !== undefined);
}

function positionsOf(profile: Profile): (trace: number) => number {
  return hasDistances(profile) ? (trace) => distanceAt(profile, trace) ?? 0 : (trace) => trace;
}

function stacksOf({ header = {} }: Profile): number {
  return parseNumber(header['NUMBER OF STACKS'] ?? header.STACKS ?? '') ?? 1;
}

function traceHeaderFiller(
  profile: Profile,
  intervalNs: number,
): (view: DataView, trace: number) => void {
  const labels = new Map(
    marksAtWholeTraces(profile).map(({ trace, label = '' }) => [trace, label]),
  );
  const [positionOf, stacks] = [positionsOf(profile), stacksOf(profile)];
  return (view, trace) => {
    const put = (at: number, value: number): void => view.setFloat32(at, value, true);
    const point = mapPointAt(profile.mapFixes, trace);
    put(AT.number, trace + 1);
    put(AT.position, positionOf(trace));
    put(AT.samples, profile.samples);
    put(AT.elevation, (point ?? positionAt(profile, trace))?.elevationM ?? 0);
    put(AT.sampleBytes, 2);
    put(AT.intervalPs, intervalNs * 1000);
    put(AT.stacks, stacks);
    if (point) {
      view.setFloat64(AT.x, point.x, true);
      view.setFloat64(AT.y, point.y, true);
      view.setFloat64(AT.z, point.elevationM ?? 0, true);
    }
    const label = labels.get(trace);
    if (label === undefined) return;
    put(AT.hasComment, 1);
    new TextEncoder().encodeInto(
      label,
      new Uint8Array(view.buffer, view.byteOffset + AT.comment, COMMENT_BYTES),
    );
  };
}

function formatHd(profile: Profile, intervalNs: number): string {
  const { samples, traces, headerTimeZeroNs = 0, header = {} } = profile;
  const positionOf = positionsOf(profile);
  const [start, final] = [positionOf(0), positionOf(traces - 1)];
  const fields: [string, string | number][] = [
    ['NUMBER OF TRACES', traces],
    ['NUMBER OF PTS/TRC', samples],
    ['TIMEZERO AT POINT', 1 + headerTimeZeroNs / intervalNs],
    ['TOTAL TIME WINDOW', samples * intervalNs],
    ['STARTING POSITION', start],
    ['FINAL POSITION', final],
    ['STEP SIZE USED', traces > 1 ? (final - start) / (traces - 1) : (profile.traceSpacingM ?? 1)],
    ['POSITION UNITS', 'm'],
    ['NOMINAL FREQUENCY', profile.antennaFrequencyMHz ?? 0],
    ['ANTENNA SEPARATION', profile.antennaSeparationM ?? 0],
    ['PULSER VOLTAGE (V)', parseNumber(header['PULSER VOLTAGE (V)'] ?? '') ?? 0],
    ['NUMBER OF STACKS', stacksOf(profile)],
    ['SURVEY MODE', profile.surveyMode === 'gather' ? 'CMP/WARR' : 'Reflection'],
  ];
  if (!hasDistances(profile)) fields.push(['TRIGGER MODE', 'Free']);
  const lines = fields.map(
    ([key, value]) =>
      `${key.padEnd(19)}= ${typeof value === 'number' ? formatNumber(value) : value}`,
  );
  const opening = ['1234', 'Written by gpr', profile.recordedAt?.slice(0, 10) ?? '0000-00-00'];
  // As instruments end them. Readers that go by line number count on the blank lines this makes.
  return [...opening, ...lines, ''].join('\r\r\n');
}

function formatGps(profile: Profile): string | undefined {
  const positionOf = positionsOf(profile);
  const blocks = fixesAtWholeTraces(profile).map(
    (fix) =>
      `Trace #${fix.trace + 1} at position ${positionOf(fix.trace).toFixed(6)}\r\n${formatGga(fix)}\r\n`,
  );
  return blocks.join('') || undefined;
}
