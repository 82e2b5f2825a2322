import { requireSampleInterval, type Profile } from '@gpr/core';
import { formatCor } from '../../positions/cor';
import { fixesAtWholeTraces, marksAtWholeTraces } from '../../positions/whole-traces';
import { oneLine } from '../../text/decode-text';
import { formatNumber } from '../../text/numbers';
import { lossWarnings } from '../../writing/losses';
import { writeIntegers } from '../../writing/write-integers';
import type { Writer } from '../format';
import { formatMrk } from './mrk';

export function malaWriter(extension: string, type: 'int16' | 'int32'): Writer {
  return {
    extension,
    companionExtensions: ['.rad', '.cor', '.mrk'],
    async write(source, sink, options) {
      const { profile } = source;
      const intervalNs = requireSampleInterval(profile, 'A MALA file');
      const { amplitudeScale, warnings } = await writeIntegers(source, sink, { type }, options);
      const [fixes, marks] = [fixesAtWholeTraces(profile), marksAtWholeTraces(profile)];
      const losses = lossWarnings(profile, 'MALA', [
        'uneven distances',
        'map coordinates',
        'the labels of marks',
        'a first sample after time 0',
        'an elevation axis',
        'the mode of a gather',
      ]);
      const companions = {
        '.rad': formatRad(profile, intervalNs),
        '.cor': fixes.length > 0 ? formatCor(fixes, profile.recordedAt) : undefined,
        '.mrk': marks.length > 0 ? formatMrk(marks) : undefined,
      };
      return { companions, amplitudeScale, warnings: [...warnings, ...losses] };
    },
  };
}

/** Old readers go by line number, so every key is written, and in this order. */
function formatRad(profile: Profile, intervalNs: number): string {
  const { samples, traces, header = {}, traceIntervalS, startDistanceM = 0 } = profile;
  const spacingM = profile.distances ? 0 : (profile.traceSpacingM ?? 0);
  const frequency = profile.antennaFrequencyMHz;
  /** A key that processing does not change keeps the original's value. */
  const kept = (key: string, fallback: string | number = 0): [string, string | number] => [
    key,
    header[key] ?? fallback,
  ];
  const fields: [string, string | number][] = [
    ['SAMPLES', samples],
    ['FREQUENCY', 1000 / intervalNs],
    kept('FREQUENCY STEPS', 1),
    kept('SIGNAL POSITION'),
    kept('RAW SIGNAL POSITION'),
    ['DISTANCE FLAG', Number(spacingM > 0)],
    ['TIME FLAG', Number(spacingM <= 0)],
    kept('PROGRAM FLAG'),
    kept('EXTERNAL FLAG'),
    ['TIME INTERVAL', traceIntervalS ?? 0],
    ['DISTANCE INTERVAL', spacingM],
    kept('OPERATOR', ''),
    kept('CUSTOMER', ''),
    kept('SITE', ''),
    ['ANTENNAS', profile.antenna ?? (frequency === undefined ? '' : `${frequency} MHz`)],
    kept('ANTENNA ORIENTATION', 'NOT VALID FIELD'),
    ['ANTENNA SEPARATION', profile.antennaSeparationM ?? 0],
    kept('COMMENT', ''),
    ['TIMEWINDOW', samples * intervalNs],
    kept('STACKS', 1),
    kept('STACK EXPONENT'),
    kept('STACKING TIME'),
    ['LAST TRACE', traces],
    ['STOP POSITION', startDistanceM + traces * spacingM],
    kept('SYSTEM CALIBRATION'),
    ['START POSITION', startDistanceM],
    kept('SHORT FLAG', 1),
    ...['INTERMEDIATE FLAG', 'LONG FLAG', 'PREPROCESSING', 'HIGH', 'LOW'].map((key) => kept(key)),
    kept('FIXED INCREMENT'),
    kept('FIXED MOVES UP'),
    kept('FIXED MOVES DOWN', 1),
    kept('FIXED POSITION'),
    kept('WHEEL CALIBRATION'),
    kept('POSITIVE DIRECTION', 1),
  ];
  const text = (value: string | number): string =>
    typeof value === 'number' ? formatNumber(value) : oneLine(value);
  return fields.map(([key, value]) => `${key}:${text(value)}\r\n`).join('');
}
