import type { Profile } from '@gpr/core';
import { pathOf, readBytes, viewOf } from '../../bytes/byte-source';
import type { Reading } from '../../opening/reading';
import { readGpsSidecar } from '../../positions/gps-sidecar';
import { parseNmeaLog } from '../../positions/nmea-log';
import { parseDate } from '../../text/dates';
import { linesOf, oneLine } from '../../text/decode-text';
import { HeaderFields, splitFields } from '../../text/header-fields';
import { positive } from '../../text/numbers';
import type { Description } from '../format';
import { describeGeometry } from './geometry';
import { AT, readTraceHeaders, TRACE_HEADER_BYTES } from './trace-header';

export async function describeDt1(reading: Reading): Promise<Description> {
  const { options, warn } = reading;
  const text = await reading.headerText();
  const fields = new HeaderFields(splitFields(text, '='), pathOf(reading.header!), warn);
  const { samples, width } = await traceShape(reading, fields.whole('NUMBER OF PTS/TRC'));
  const stride = TRACE_HEADER_BYTES + samples * width;
  const stated = positive(fields.number('NUMBER OF TRACES'));
  const traces = reading.countTraces({ samples, offset: 0, stride, stated });

  const gpsFile = await reading.find(['.gps', '.gp2', '.gpz']);
  const { gpsFixes } = await readGpsSidecar(reading, gpsFile, parseNmeaLog);
  const { positions, mapFixes, marks } = await readTraceHeaders(reading, stride, traces);
  const overridden =
    reading.hasSidecar || (options.firstOffsetM ?? options.traceSpacingM) !== undefined;
  return {
    profile: {
      samples,
      traces,
      ...timeAxis(fields, samples, warn),
      ...describeGeometry(fields, { traces, positions, gpsFixes, overridden, warn }),
      gpsFixes,
      mapFixes: mapFixes.length > 1 ? mapFixes : undefined,
      marks: marks.length > 0 ? marks : undefined,
      ...describeSurvey(fields, linesOf(text)),
    },
    layout: {
      type: width === 4 ? 'float32' : 'int16',
      byteOrder: 'little',
      offset: TRACE_HEADER_BYTES,
      rowStride: stride,
    },
  };
}

/** The first trace says how long it is, and wins if only its length divides the file. */
async function traceShape(
  reading: Reading,
  stated: number,
): Promise<{ samples: number; width: number }> {
  reading.checkSamples(stated);
  const first = viewOf(await readBytes(reading.bytes, 0, TRACE_HEADER_BYTES));
  if (first.byteLength < TRACE_HEADER_BYTES) return { samples: stated, width: 2 };
  const [own, width] = [
    first.getFloat32(AT.samples, true),
    first.getFloat32(AT.sampleBytes, true) || 2,
  ];
  if (width !== 2 && width !== 4) {
    throw reading.fault(
      `This is not a DT1 file, or it is damaged: it claims ${width} bytes a sample.`,
    );
  }
  if (own === stated || own === 0) return { samples: stated, width };
  const divides = (count: number): boolean =>
    reading.bytes.size % (TRACE_HEADER_BYTES + count * width) === 0;
  const samples =
    Number.isInteger(positive(own)) && divides(own) && !divides(stated) ? own : stated;
  reading.warn(
    `The header says ${stated} samples a trace, but the first trace says ${own}; ${samples} is used.`,
  );
  return { samples, width };
}

function timeAxis(fields: HeaderFields, samples: number, warn: Reading['warn']): Partial<Profile> {
  const sampleIntervalNs = positive((fields.number('TOTAL TIME WINDOW') ?? 0) / samples);
  if (sampleIntervalNs === undefined) warn('The header gives no TOTAL TIME WINDOW.');
  const zeroPoint = fields.number('TIMEZERO AT POINT') ?? 1;
  return {
    sampleIntervalNs,
    headerTimeZeroNs: positive((zeroPoint - 1) * (sampleIntervalNs ?? 0)),
  };
}

/** The title and the date are free lines, either of which may be missing. */
function describeSurvey(fields: HeaderFields, lines: readonly string[]): Partial<Profile> {
  const model = lines
    .map((line) => /^Data\s+Collected\s+with\s([^(]+)/i.exec(line)?.[1])
    .find(Boolean);
  const antennaFrequencyMHz = positive(fields.number('NOMINAL FREQUENCY'));
  return {
    antenna: antennaFrequencyMHz === undefined ? undefined : `${antennaFrequencyMHz} MHz`,
    antennaFrequencyMHz,
    instrument: oneLine(`Sensors & Software ${model ?? ''}`),
    recordedAt: lines.map((line) => parseDate(line)).find(Boolean),
    header: fields.toRecord(),
  };
}
