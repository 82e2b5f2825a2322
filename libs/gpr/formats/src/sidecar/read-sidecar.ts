import { GprError, type Profile } from '@gpr/core';
import { pathOf } from '../bytes/byte-source';
import { findBeside } from '../bytes/names';
import type { Reading } from '../opening/reading';
import { decodeText } from '../text/decode-text';
import { parseSidecar, SIDECAR_SUFFIX } from './sidecar';

/** The profile in the data file's sidecar. A damaged one is a warning; a newer one is refused. */
export async function readSidecar(reading: Reading): Promise<Profile | undefined> {
  const file = await findBeside(reading.data, [SIDECAR_SUFFIX], reading.data.name);
  if (!file) return undefined;
  try {
    return parseSidecar(decodeText(await reading.read(file)), pathOf(file));
  } catch (error) {
    if (!(error instanceof GprError) || error.code === 'unsupported') throw error;
    reading.warn(`${error.message} The profile is opened without it.`);
    return undefined;
  }
}

/** The sidecar's profile, unless it describes other data. `own` is the format's account. */
export function mergeSidecar(sidecar: Profile, own: Profile, reading: Reading): Profile {
  if (sidecar.samples !== own.samples || sidecar.traces !== own.traces) {
    reading.isCutOff ||= sidecar.samples === own.samples && sidecar.traces > own.traces;
    reading.warn(
      `${reading.data.name}${SIDECAR_SUFFIX} is not used: it describes ${sidecar.traces} traces ` +
        `of ${sidecar.samples} samples, but the file has ${own.traces} of ${own.samples}.`,
    );
    return own;
  }
  const givenInterval = reading.options.header && own.sampleIntervalNs;
  return {
    ...sidecar,
    sampleIntervalNs: givenInterval ?? sidecar.sampleIntervalNs,
    // A GPS file may have been put beside the output since.
    gpsFixes: sidecar.gpsFixes ?? own.gpsFixes,
  };
}
