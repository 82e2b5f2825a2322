import { readBytes } from '../../bytes/byte-source';
import type { Reading } from '../../opening/reading';
import { readGpsSidecar } from '../../positions/gps-sidecar';
import { parseNmeaLog } from '../../positions/nmea-log';
import type { Layout } from '../../samples/layout';
import type { Description, Format } from '../format';
import { describeChannel, fileShape, HEADER_BYTES } from './header';
import { findMarks } from './marks';

const ENCODINGS: Partial<Record<number, Pick<Layout, 'type' | 'bias'>>> = {
  8: { type: 'uint8', bias: -128 },
  16: { type: 'uint16', bias: -32768 },
  32: { type: 'int32' },
};

/** Sample 0 is a counter, and sample 1 flags marks. */
const MARKER_SAMPLES = 2;

async function describeGssi(reading: Reading): Promise<Description> {
  const notDzt = (cause: string): Error =>
    reading.fault(`This is not a GSSI file, or it is damaged: ${cause}.`);
  const first = await readBytes(reading.bytes, 0, HEADER_BYTES);
  if (first.length < HEADER_BYTES)
    throw notDzt(`it is shorter than a header's ${HEADER_BYTES} bytes`);
  const { samples, bits, channels, offset } = fileShape(first);
  const encoding = ENCODINGS[bits];
  if (!encoding) throw notDzt(`samples have 8, 16 or 32 bits, but its header says ${bits}`);
  if (offset < channels * HEADER_BYTES) throw notDzt('its data would begin inside its header');

  const channel = reading.channel(channels);
  const traceBytes = (samples * bits) / 8;
  const traces = reading.countTraces({ samples, offset, stride: channels * traceBytes });
  const layout: Layout = {
    ...encoding,
    byteOrder: 'little',
    offset: offset + channel * traceBytes,
    rowStride: channels * traceBytes,
    markerSamples: MARKER_SAMPLES,
  };
  const header = await readBytes(reading.bytes, channel * HEADER_BYTES, HEADER_BYTES);
  const survey = describeChannel(header, samples);
  if (survey.sampleIntervalNs === undefined) reading.warn('The header gives no time window.');
  const { gpsFixes } = await readGpsSidecar(reading, await reading.find(['.dzg']), parseNmeaLog);
  const scan = reading.scansTraces && samples > MARKER_SAMPLES;
  const marks = scan ? await findMarks(reading, layout, traces) : undefined;
  return { profile: { samples, traces, ...survey, gpsFixes, marks }, layout, channels };
}

export const gssi: Format = {
  name: 'gssi',
  title: 'GSSI',
  dataExtensions: ['.dzt'],
  sidecarExtensions: ['.dzg', '.dzx'],
  takes: [],
  describe: describeGssi,
};
