import { GprError } from '@gpr/core';
import type { ByteOrder } from '../samples/layout';
import { positive } from '../text/numbers';

/** How to read a profile. `File` is how other files are named: by path, in Node. */
export interface OpenOptions<File = string> {
  /** A header that is not beside the data, or the `.rad` of the profile that it was cut from. */
  header?: File;
  /** Positions to use instead of the profile's own: an instrument's GPS file, CSV or GPX. */
  gps?: File;
  /** The time that the file's samples span, in ns. It wins over the header. */
  timeWindowNs?: number;
  /** The time between samples, in ns. It wins over the header. */
  sampleIntervalNs?: number;
  /** The distance between traces, in m. It wins over the header. */
  traceSpacingM?: number;
  /** For MALA, ImpulseRadar, ENVI and SEG-Y. Default: as stated or detected. */
  byteOrder?: ByteOrder;
  /** The GSSI channel or ENVI band, from 0. */
  channel?: number;
  /** Whether the file is a profile or a CMP or WARR gather. It wins over the header. */
  surveyMode?: 'reflection' | 'gather';
  /** The antenna offset of a gather's first trace, in m. It implies a gather. */
  firstOffsetM?: number;
  /** Leaves out the marks that only a pass over the whole file would find. */
  headersOnly?: boolean;
  signal?: AbortSignal;
}

export function checkOpenOptions(options: OpenOptions<unknown>): void {
  const check = <T>(
    what: string,
    value: T | undefined,
    rule: string,
    holds: (value: T) => boolean,
  ): void => {
    if (value === undefined || holds(value)) return;
    throw new GprError('bad-parameter', `The ${what} must be ${rule}, but is ${String(value)}.`);
  };
  const isPositive = (value: number): boolean => Number.isFinite(positive(value));
  const { channel, byteOrder, surveyMode, firstOffsetM } = options;
  check('time window', options.timeWindowNs, 'above 0 ns', isPositive);
  check('sample interval', options.sampleIntervalNs, 'above 0 ns', isPositive);
  check('trace spacing', options.traceSpacingM, 'above 0 m', isPositive);
  check('first offset', firstOffsetM, '0 m or more', (m) => m === 0 || isPositive(m));
  check('channel', channel, 'a whole number from 0', (n) => Number.isInteger(n) && n >= 0);
  check('byte order', byteOrder, 'little or big', (order) => ['little', 'big'].includes(order));
  check('survey mode', surveyMode, 'reflection or gather', (mode) =>
    ['reflection', 'gather'].includes(mode),
  );
  if (options.timeWindowNs !== undefined && options.sampleIntervalNs !== undefined) {
    throw new GprError('bad-parameter', 'Give the time window or the sample interval, not both.');
  }
  if (firstOffsetM !== undefined && surveyMode === 'reflection') {
    throw new GprError('bad-parameter', 'A first offset is for a gather, not for reflection mode.');
  }
}
