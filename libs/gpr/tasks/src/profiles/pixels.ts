import type { Raster, RasterWindow } from '@ese/types';
import { GprError, resolveRange, type ProfileSource } from '@gpr/core';
import type { OpenOptions } from '@gpr/formats';

const BLOCK_VALUES = 1 << 20;

/** A window of a profile as an upright image: a column is a trace, and a row a sample. */
export async function readPixels(
  source: ProfileSource,
  { column, row, columns, rows, signal }: RasterWindow,
): Promise<Float32Array> {
  const { samples } = source.profile;
  const pixels = new Float32Array(columns * rows);
  for await (const block of source.blocks({ firstTrace: column, traces: columns, signal })) {
    for (let i = 0; i < rows; i++) {
      const start = i * columns + block.firstTrace - column;
      for (let j = 0; j < block.traces; j++) pixels[start + j] = block.data[j * samples + row + i]!;
    }
  }
  return pixels;
}

/** Any raster as a profile. It brings no axes, so they must be given to be known. */
export function sourceOfRaster(raster: Raster, options: OpenOptions): ProfileSource {
  const { channel, timeWindowNs, traceSpacingM } = options;
  if (channel === undefined && raster.bands > 1) {
    throw new GprError('bad-parameter', `The raster has ${raster.bands} bands. Give a channel.`);
  }
  const samples = raster.rows;
  const sampleIntervalNs =
    timeWindowNs === undefined ? options.sampleIntervalNs : timeWindowNs / samples;
  const profile = { samples, traces: raster.columns, sampleIntervalNs, traceSpacingM };
  return {
    profile,
    warnings: [],
    close: () => Promise.resolve(),
    async *blocks(wanted = {}) {
      const range = resolveRange(profile, wanted);
      const end = range.firstTrace + range.traces;
      const most = Math.ceil(BLOCK_VALUES / samples);
      for (let firstTrace = range.firstTrace; firstTrace < end; firstTrace += most) {
        const traces = Math.min(most, end - firstTrace);
        const window = { band: channel, column: firstTrace, columns: traces };
        const pixels = await raster.read({ ...window, signal: wanted.signal });
        const data = new Float32Array(traces * samples);
        for (let j = 0; j < traces; j++) {
          for (let i = 0; i < samples; i++) data[j * samples + i] = Number(pixels[i * traces + j]);
        }
        yield { firstTrace, traces, data };
      }
    },
  };
}
