import { requireSampleInterval, type Profile } from '@gpr/core';
import { viewOf } from '../../bytes/byte-source';
import { formatNumber } from '../../text/numbers';
import { lossWarnings } from '../../writing/losses';
import { writeTraces } from '../../writing/write-traces';
import type { Writer } from '../format';
import { chooseCoordinates, type Coordinates } from './coordinates';
import { FILE, FILE_HEADER_BYTES, ORDER_MARK, TRACE, TRACE_HEADER_BYTES } from './fields';
import { encodeTextHeader } from './text-header';

const IEEE_FLOAT = 5;
const ELEVATION_FACTOR = 1000;
const DAY_MS = 86_400_000;

/** Big-endian float32, in revision 2.0 so that the interval is exact. */
export function segyWriter(extension: string): Writer {
  return {
    extension,
    companionExtensions: [],
    async write(source, sink, options) {
      const { profile } = source;
      const intervalPs = requireSampleInterval(profile, 'A SEG-Y file') * 1000;
      const coordinates = chooseCoordinates(profile);
      await sink.write(fileHeader(profile, intervalPs, coordinates), 0);
      const header = {
        bytes: TRACE_HEADER_BYTES,
        fill: traceHeaderFiller(profile, intervalPs, coordinates),
      };
      const encoding = {
        type: 'float32',
        byteOrder: 'big',
        offset: FILE_HEADER_BYTES,
        header,
      } as const;
      await writeTraces(source, sink, encoding, options);
      const warnings = lossWarnings(profile, 'SEG-Y', [
        'marks',
        'distances beside coordinates',
        'a first sample after time 0',
        'an elevation axis',
        'the mode of a gather',
        'the time between traces',
      ]);
      if (short(profile.samples) === 0 || short(intervalPs) === 0) {
        warnings.push(
          'The sample count or interval does not fit 16 bits, so only readers of SEG-Y revision 2 will find it.',
        );
      }
      return { warnings };
    },
  };
}

/** A value for a 16-bit field; 0, which means unknown, if it does not fit. */
function short(value: number): number {
  return Math.round(value) <= 0xffff ? Math.round(value) : 0;
}

function fileHeader(
  { samples, traces }: Profile,
  intervalPs: number,
  coordinates: Coordinates,
): Uint8Array {
  const bytes = new Uint8Array(FILE_HEADER_BYTES);
  bytes.set(
    encodeTextHeader([
      'GROUND-PENETRATING RADAR PROFILE, WRITTEN BY GPR',
      `${traces} TRACES OF ${samples} SAMPLES, IEEE FLOAT, BIG-ENDIAN`,
      `SAMPLE INTERVAL ${formatNumber(intervalPs)} PICOSECONDS (ps), NOT MICROSECONDS`,
      `COORDINATES: ${coordinates.about}`,
    ]),
  );
  const view = viewOf(bytes);
  view.setUint16(FILE.interval, short(intervalPs));
  view.setUint16(FILE.samples, short(samples));
  view.setUint16(FILE.format, IEEE_FLOAT);
  view.setUint16(FILE.lengthUnit, 1);
  view.setUint32(FILE.longSamples, samples);
  view.setFloat64(FILE.exactInterval, intervalPs);
  view.setUint32(FILE.orderMark, ORDER_MARK);
  view.setUint8(FILE.revision, 2);
  view.setUint16(FILE.fixedLength, 1);
  return bytes;
}

function traceHeaderFiller(
  profile: Profile,
  intervalPs: number,
  { unit, factor, at }: Coordinates,
): (view: DataView, trace: number) => void {
  const date = dateFields(profile.recordedAt);
  return (view, trace) => {
    view.setInt32(TRACE.numberInLine, trace + 1);
    view.setInt32(TRACE.numberInFile, trace + 1);
    view.setInt16(TRACE.kind, 1);
    view.setInt16(TRACE.elevationScalar, -ELEVATION_FACTOR);
    view.setInt16(TRACE.coordinateScalar, -factor);
    view.setInt16(TRACE.coordinateUnit, unit);
    view.setUint16(TRACE.samples, short(profile.samples));
    view.setUint16(TRACE.interval, short(intervalPs));
    date.forEach((value, i) => view.setInt16(TRACE.date + 2 * i, value));
    const { x = 0, y = 0, elevationM = 0 } = at(trace) ?? {};
    for (const place of [TRACE.source, TRACE.receiver, TRACE.midpoint]) {
      view.setInt32(place, Math.round(x * factor));
      view.setInt32(place + 4, Math.round(y * factor));
    }
    view.setInt32(TRACE.receiverElevation, Math.round(elevationM * ELEVATION_FACTOR));
    view.setInt32(TRACE.sourceElevation, Math.round(elevationM * ELEVATION_FACTOR));
  };
}

/** Year, day of the year, hour, minute and second; none if the date is not known. */
function dateFields(recordedAt = ''): number[] {
  const [year, month = 1, day = 1, ...clock] = (recordedAt.match(/\d+/g) ?? []).map(Number);
  if (year === undefined) return [];
  return [
    year,
    (Date.UTC(year, month - 1, day) - Date.UTC(year, 0, 0)) / DAY_MS,
    ...clock.slice(0, 3),
  ];
}
