import type { Profile } from '@gpr/core';
import type { FileRef } from '../../bytes/byte-source';
import { findBeside } from '../../bytes/names';
import type { Reading } from '../../opening/reading';
import { parseCor } from '../../positions/cor';
import { readGpsSidecar } from '../../positions/gps-sidecar';
import { fromOriginalTraces } from '../../positions/original-traces';
import { describeSurvey, splitRad, timeAxis } from './rad';

/** The recording that a bare raster was made from, as its `.rad` and `.cor` describe it. */
export async function readParent(reading: Reading, rad: FileRef): Promise<Profile> {
  const fields = await reading.fields(splitRad, rad);
  const { samples, sampleIntervalNs } = timeAxis(fields, reading.warn);
  const gps = await readGpsSidecar(reading, await findBeside(rad, ['.cor']), parseCor);
  const traces = fields.number('LAST TRACE') ?? Infinity;
  return { samples, traces, sampleIntervalNs, ...describeSurvey(fields), ...gps };
}

/** A raster's profile with its parent's axes and positions. A subset keeps the parent's interval. */
export function inherit(own: Profile, parent: Profile, reading: Reading): Profile {
  const { samples, traces, traceOffset = 0, sampleOffset = 0 } = own;
  if (
    sampleOffset + samples > parent.samples ||
    traceOffset + traces > (parent.traces || Infinity)
  ) {
    reading.warn(
      `The raster reaches past the ${parent.traces} traces of ${parent.samples} samples that the ` +
        '.rad describes. Check that they belong together.',
    );
  }
  const { traceSpacingM, startDistanceM = 0, gpsFixes } = parent;
  return {
    ...parent,
    ...own,
    sampleIntervalNs: parent.sampleIntervalNs,
    traceSpacingM,
    startDistanceM: traceSpacingM && startDistanceM + traceOffset * traceSpacingM,
    gpsFixes: gpsFixes && fromOriginalTraces(gpsFixes, own),
    header: { ...parent.header, ...own.header },
  };
}
