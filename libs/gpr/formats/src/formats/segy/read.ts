import type { Mark, Profile } from '@gpr/core';
import { readBytes, viewOf } from '../../bytes/byte-source';
import type { Reading } from '../../opening/reading';
import { knotStep } from '../../positions/knot-step';
import { scanTraces } from '../../samples/scan-traces';
import type { Description } from '../format';
import { TRACE, TRACE_HEADER_BYTES } from './fields';
import { readFileHeader, type SegyHeader } from './file-header';
import { describeGeometry, hasPlace } from './geometry';
import { isMarked, readDate, readStation, type Station } from './trace-header';

/** How many traces are looked at to see whether a pass over all would find coordinates. */
const PROBES = 17;

export async function describeSegy(reading: Reading): Promise<Description> {
  const file = await readFileHeader(reading);
  const { samples, intervalPs, offset, stride, type } = file;
  const traces = reading.countTraces({ samples, offset, stride });
  if (intervalPs === undefined) reading.warn('The header gives no sample interval.');
  const headerOf = async (trace: number): Promise<DataView> =>
    viewOf(await readBytes(reading.bytes, offset + trace * stride, TRACE_HEADER_BYTES));

  const probed = Array.from({ length: PROBES }, (_, i) =>
    Math.round((i * (traces - 1)) / (PROBES - 1)),
  );
  const probes = await Promise.all(probed.map(headerOf));
  checkFixedLength(probes, file, reading);
  const worthScanning =
    reading.scansTraces ||
    (!reading.hasSidecar && probes.some((view) => hasPlace(readStation(view, 0, 0, file))));
  return {
    profile: {
      samples,
      traces,
      sampleIntervalNs: intervalPs && intervalPs / 1000,
      ...(worthScanning ? await scanHeaders(reading, file, traces) : {}),
      instrument: file.zond ? 'Zond' : undefined,
      recordedAt: readDate(probes[0]!, 0, file),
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
  const stations: Station[] = [];
  const marks: Mark[] = [];
  const step = knotStep(traces);
  const fields = { ...file, length: TRACE_HEADER_BYTES, traces, signal: reading.options.signal };
  await scanTraces(reading.bytes, fields, (view, at, trace) => {
    if (isMarked(view, at, file)) marks.push({ trace });
    if (trace % step === 0 || trace === traces - 1)
      stations.push(readStation(view, at, trace, file));
  });
  return { ...describeGeometry(stations), marks: marks.length > 0 ? marks : undefined };
}
