import type { Profile } from '@gpr/core';
import { viewOf } from '../../bytes/byte-source';
import { describeAntenna } from '../../text/antenna';
import { isoDate } from '../../text/dates';
import { fieldText } from '../../text/decode-text';
import { formatNumber, positive } from '../../text/numbers';

/** Each channel has a header of this size. */
export const HEADER_BYTES = 1024;

const SYSTEMS: Partial<Record<number, string>> = {
  2: 'SIR-2000',
  3: 'SIR-3000',
  6: 'SIR-20',
  7: 'StructureScan Mini',
  8: 'SIR-4000',
  9: 'SIR-30',
  12: 'UtilityScan DF',
  14: 'StructureScan Mini XT',
};

/** What the first header says of the whole file. */
export function fileShape(
  header: Uint8Array,
): Record<'samples' | 'bits' | 'channels' | 'offset', number> {
  const u16 = (at: number): number => viewOf(header).getUint16(at, true);
  const channels = u16(52) || 1;
  const offset = HEADER_BYTES * (u16(2) < HEADER_BYTES ? u16(2) : channels);
  return { samples: u16(4), bits: u16(6), channels, offset };
}

/** What one channel's header says of its time axis and the survey. */
export function describeChannel(header: Uint8Array, samples: number): Partial<Profile> {
  const view = viewOf(header);
  const f32 = (at: number): number => view.getFloat32(at, true);
  /** The decimal that the operator typed, of which the float32 is only the nearest. */
  const typed = (at: number): string => formatNumber(f32(at), 7);
  const sampleIntervalNs = positive(Number(typed(26)) / samples);
  const traceSpacingM = positive(1 / f32(14));
  const system = SYSTEMS[view.getUint8(113) >> 3];
  // Converters store other things as the position, so it counts only inside the window.
  const timeZeroNs = positive(-Number(typed(22)));
  return {
    sampleIntervalNs,
    headerTimeZeroNs: timeZeroNs && timeZeroNs < f32(26) ? timeZeroNs : undefined,
    traceSpacingM,
    traceIntervalS: traceSpacingM ? undefined : positive(1 / f32(10)),
    ...describeAntenna(fieldText(header, 98, 14)),
    instrument: system ? `GSSI ${system}` : 'GSSI',
    recordedAt: unpackDate(view.getUint32(32, true)),
    header: {
      'traces per second': typed(10),
      'traces per metre': typed(14),
      'metres per mark': typed(18),
      'position ns': typed(22),
      'window ns': typed(26),
      permittivity: typed(54),
      'file name': fieldText(header, 114, 12),
    },
  };
}

function unpackDate(packed: number): string | undefined {
  const bits = (first: number, count: number): number => (packed >>> first) & ((1 << count) - 1);
  return isoDate([
    1980 + bits(25, 7),
    bits(21, 4),
    bits(16, 5),
    bits(11, 5),
    bits(5, 6),
    2 * bits(0, 5),
  ]);
}
