import { resolveRange, type Profile, type ProfileSource } from '@gpr/core';
import { openExisting, pathOf, type FileRef, type Folder } from '../bytes/byte-source';
import type { Description, Format } from '../formats/format';
import { attachTrack } from '../positions/attach-track';
import type { ByteOrder, SampleType } from '../samples/layout';
import { readTraces } from '../samples/read-traces';
import { readUpright } from '../samples/read-upright';
import { mergeSidecar, readSidecar } from '../sidecar/read-sidecar';
import { formatNumber } from '../text/numbers';
import { identify, supportedFormats } from './identify';
import { checkOpenOptions, type OpenOptions } from './options';
import { applyOverrides } from './overrides';
import { Reading } from './reading';

/** An open radar file. Close it when done. */
export interface ProfileFile extends ProfileSource {
  /** `mala`, `gssi`, `dt1`, `impulseradar`, `segy`, `envi` or `npy`. */
  readonly format: string;
  /** The paths of the data file, and then of each header and sidecar that was read. */
  readonly files: readonly string[];
  readonly channels: number;
  readonly sampleType: SampleType;
  readonly byteOrder: ByteOrder;
  /**
   * As the file or the caller states them. The profile may hold better, derived values.
   * @internal
   */
  readonly stated: { timeWindowNs?: number; traceSpacingM?: number };
  /** Whether the data ends in mid-trace, or has fewer traces than its header or sidecar states. */
  readonly isCutOff: boolean;
}

/**
 * Opens a profile in any folder, by the name of its data file or of its header.
 * `header` and `gps` name files of the same folder, or are files of another.
 *
 * @example
 * const source = await openProfileIn(blobFolder(input.files), 'line7.rd3');
 */
export async function openProfileIn(
  folder: Folder,
  name: string,
  given: OpenOptions<string | FileRef> = {},
): Promise<ProfileFile> {
  checkOpenOptions(given);
  const locate = (file?: string | FileRef): FileRef | undefined =>
    typeof file === 'string' ? { folder, name: file } : file;
  const options = { ...given, header: locate(given.header), gps: locate(given.gps) };
  const { format, data, header, twin } = await identify({ folder, name }, options.header);
  const bytes = await openExisting(data);
  try {
    const reading = new Reading(data, bytes, header, options);
    if (twin) reading.warn(`${twin} shares this header. Name it to open it instead.`);
    const { profile, own } = await describe(format, reading);
    const { layout, channels = 1 } = own;
    const read = layout.upright ? readUpright : readTraces;
    return {
      profile,
      warnings: [...reading.warnings],
      format: format.name,
      files: [...reading.files],
      channels,
      sampleType: layout.type,
      byteOrder: layout.byteOrder,
      stated: statedAxes(profile, own, reading),
      isCutOff: reading.isCutOff,
      blocks(wanted) {
        const range = resolveRange(profile, wanted);
        return read(bytes, layout, { ...range, samples: profile.samples, signal: wanted?.signal });
      },
      close: () => bytes.close(),
    };
  } catch (error) {
    await bytes.close();
    throw error;
  }
}

/** The format's own account, then our sidecar's, then the caller's: each wins over the last. */
async function describe(
  format: Format,
  reading: Reading,
): Promise<{ profile: Profile; own: Description }> {
  const { options } = reading;
  if (reading.bytes.size === 0) {
    throw reading.fault(`The file is empty. Copy it again from its source.\n${supportedFormats()}`);
  }
  warnOfUnusedOptions(format, reading);
  const sidecar = await readSidecar(reading);
  reading.hasSidecar = sidecar !== undefined;
  const own = await format.describe(reading);
  reading.channel(own.channels ?? 1);

  const stated = sidecar ? mergeSidecar(sidecar, own.profile, reading) : own.profile;
  let profile = applyOverrides(stated, reading, own.parentSamples);
  if (options.gps) profile = await attachTrack(profile, options.gps, reading);
  return { profile: withoutUndefined(profile), own };
}

function statedAxes(profile: Profile, own: Description, reading: Reading): ProfileFile['stated'] {
  const { samples, sampleIntervalNs, traceSpacingM } = profile;
  const headerWindowNs =
    sampleIntervalNs === own.profile.sampleIntervalNs ? own.statedWindowNs : undefined;
  const derived = own.spacingDerived && !reading.hasSidecar && !reading.options.traceSpacingM;
  return {
    timeWindowNs:
      headerWindowNs ?? (sampleIntervalNs && Number(formatNumber(samples * sampleIntervalNs))),
    traceSpacingM: derived ? undefined : traceSpacingM,
  };
}

function warnOfUnusedOptions({ title, takes }: Format, { options, warn }: Reading): void {
  if (options.header && !takes.includes('header')) {
    warn(`A ${title} file holds its own header, so ${pathOf(options.header)} is not used.`);
  }
  if (options.byteOrder && !takes.includes('byteOrder')) {
    warn(`The byte order of a ${title} file is known, so the one given is not used.`);
  }
}

function withoutUndefined(profile: Profile): Profile {
  const entries = Object.entries(profile).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as unknown as Profile;
}
