import type { Mark, Profile } from '@gpr/core';
import type { Reading } from '../../opening/reading';
import { knotStep } from '../../positions/knot-step';
import { probeTraces, scanTraces } from '../../samples/scan-traces';
import { isoDate } from '../../text/dates';
import type { Description } from '../format';
import { TRACE, TRACE_HEADER_BYTES } from './fields';
import { readFileHeader, type SegyHeader } from './file-header';
import { describeGeometry } from './geometry';
import { Stations } from './stations';

const LEAST_USUAL_PS = 5;
const ZOND_MARK = { at: 236, value: 0x5555 };

export async function describeSegy(reading: Reading): Promise<Description> {
  const file = await readFileHeader(reading);
  const { samples, statedSamples, intervalPs, offset, stride, type } = file;
  const traces = reading.countTraces({ samples, offset, stride });
  if (statedSamples > 0 && statedSamples !== samples) {
    reading.warn(
      `The header says ${statedSamples} samples a trace, but only the first trace's ${samples} ` +
        'fit the file, and are used.',
    );
  }
  if (intervalPs === undefined) reading.warn('The header gives no sample interval.');
  else if (intervalPs < LEAST_USUAL_PS) {
    reading.warn(
      `The sample interval, ${intervalPs}, is read as picoseconds. If it is in ns, give --sample-interval ${intervalPs}.`,
    );
  }
  const fields = { offset, stride, length: TRACE_HEADER_BYTES, traces };
  const probes: DataView[] = [];
  await probeTraces(reading.bytes, fields, (view) => probes.push(view));
  checkFixedLength(probes, file, reading);
  const probedStations = new Stations(probes.length, file);
  for (const view of probes) probedStations.add(view, 0, 0);
  const worthScanning = reading.scansTraces || (!reading.hasSidecar && probedStations.anyPlace);
  return {
    profile: {
      samples,
      traces,
      sampleIntervalNs: intervalPs && intervalPs / 1000,
      ...(worthScanning ? await scanHeaders(reading, file, traces) : {}),
      instrument: file.zond ? 'Zond' : undefined,
      recordedAt: readDate(probes[0]!, file),
    },
    layout: {
      type,
      byteOrder: file.littleEndian ? 'little' : 'big',
      offset: offset + file.headerBytes,
      rowStride: stride,
    },
    spacingDerived: true,
  };
}

/** Once one trace has another length, all that follow are out of step, so a few probes show it. */
function checkFixedLength(probes: readonly DataView[], file: SegyHeader, reading: Reading): void {
  const [first, ...others] = probes.map((view) => view.getUint16(TRACE.samples, file.littleEndian));
  if (file.fixedLength || first !== file.samples || others.every((own) => own === first)) return;
  if (
    others.every((own) => own === first || own === 0) &&
    (reading.bytes.size - file.offset) % file.stride === 0
  )
    return;
  throw reading.fault(
    'Its traces differ in length. Export it with a fixed trace length.',
    'unsupported',
  );
}

async function scanHeaders(
  reading: Reading,
  file: SegyHeader,
  traces: number,
): Promise<Partial<Profile>> {
  const marks: Mark[] = [];
  const step = knotStep(traces);
  const stations = new Stations(Math.ceil(traces / step) + 1, file);
  const fields = { ...file, length: TRACE_HEADER_BYTES, traces, signal: reading.options.signal };
  await scanTraces(reading.bytes, fields, (view, at, trace) => {
    if (file.zond && view.getUint16(at + ZOND_MARK.at) === ZOND_MARK.value) marks.push({ trace });
    if (trace % step === 0 || trace === traces - 1) stations.add(view, at, trace);
  });
  return {
    ...describeGeometry(stations, reading.warn),
    marks: marks.length > 0 ? marks : undefined,
  };
}

function readDate(view: DataView, { littleEndian }: SegyHeader): string | undefined {
  const [year = 0, day = 0, ...clock] = [0, 2, 4, 6, 8].map((i) =>
    view.getInt16(TRACE.date + i, littleEndian),
  );
  const date = new Date(Date.UTC(year, 0, day));
  if (date.getUTCFullYear() !== year) return undefined;
  return isoDate([
    year,
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    ...(clock.some(Boolean) ? clock : []),
  ]);
}
