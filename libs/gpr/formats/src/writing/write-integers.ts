import type { ProfileSource, RunOptions } from '@gpr/core';
import { Workspace } from '@gpr/kernels';
import type { ByteSink } from '../formats/format';
import { formatNumber } from '../text/numbers';
import { pump } from './pump';
import { writeTraces, type TraceEncoding } from './write-traces';

const BITS = { int16: 16, int32: 32 };
const BATCH_VALUES = 1 << 16;
/** The scale is itself a float32. */
const MAX_SCALE = 1e38;

interface Amplitudes {
  lowest: number;
  highest: number;
  whole: boolean;
  finite: boolean;
}

/**
 * Writes traces as little-endian integers, after a first pass to find their range. Whole numbers
 * that fit are kept as they are; anything else is scaled to fill the type.
 */
export async function writeIntegers(
  source: ProfileSource,
  sink: ByteSink,
  { type, header }: { type: keyof typeof BITS; header?: TraceEncoding['header'] },
  options: RunOptions,
): Promise<{ amplitudeScale: number | undefined; warnings: string[] }> {
  const amplitudes = await surveyAmplitudes(source, passOfTwo(0, options));
  const scale = scaleToFit(amplitudes, 2 ** (BITS[type] - 1));
  const encoding = { type, byteOrder: 'little', offset: 0, scale, header } as const;
  await writeTraces(source, sink, encoding, passOfTwo(1, options));

  const warnings: string[] = [];
  const integers = `${BITS[type]}-bit integers`;
  if (scale !== undefined) {
    warnings.push(`Amplitudes are scaled by ${scale} and rounded, to fit ${integers}.`);
  }
  if (!amplitudes.finite) {
    warnings.push(`NaN is written as 0, and infinity as the extreme of ${integers}.`);
  }
  return { amplitudeScale: scale, warnings };
}

function scaleToFit({ lowest, highest, whole }: Amplitudes, limit: number): number | undefined {
  if (whole && lowest >= -limit && highest < limit) return undefined;
  // Rounding to four digits, so that the scale can be stated exactly, adds at most 0.05 %.
  const scale = (0.999 * limit) / Math.max(-lowest, highest);
  return Number(formatNumber(Math.min(scale, MAX_SCALE), 4));
}

async function surveyAmplitudes(source: ProfileSource, options: RunOptions): Promise<Amplitudes> {
  const workspace = new Workspace();
  const batch = workspace.allocate(BATCH_VALUES * 4);
  const summary = workspace.allocate(64);
  const values = workspace.floats(batch, BATCH_VALUES);
  await pump(source, options, ({ data }) => {
    for (let start = 0; start < data.length; start += BATCH_VALUES) {
      const part = data.subarray(start, start + BATCH_VALUES);
      const padded = Math.ceil(part.length / 4) * 4;
      values.fill(0, part.length, padded).set(part);
      workspace.kernels.summariseValues(batch, padded, summary);
    }
    return Promise.resolve();
  });
  const lanes = (vector: number): Float32Array => workspace.floats(summary + vector * 16, 4);
  return {
    lowest: Math.min(...lanes(0)),
    highest: Math.max(...lanes(1)),
    whole: lanes(2).every((mask) => mask === 0),
    finite: lanes(3).every((mask) => mask === 0),
  };
}

function passOfTwo(pass: number, { signal, onProgress }: RunOptions): RunOptions {
  return {
    signal,
    onProgress: ({ done, total }) =>
      onProgress?.({ done: Math.floor((pass * total + done) / 2), total }),
  };
}
