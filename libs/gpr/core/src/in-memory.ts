import { GprError } from './errors';
import { MAX_SAMPLES, type Radargram } from './profile';
import { resolveRange, type ProfileSource, type RunOptions } from './source';

const BLOCK_VALUES = 1 << 18;

/** A radargram in memory, as a source. Nothing is copied. */
export function sourceOf(radargram: Radargram): ProfileSource {
  checkRadargram(radargram);
  const { data, ...profile } = radargram;
  const { samples } = profile;
  const blockTraces = Math.ceil(BLOCK_VALUES / samples);
  return {
    profile,
    warnings: [],
    // eslint-disable-next-line @typescript-eslint/require-await -- memory has nothing to wait for
    async *blocks(options) {
      const range = resolveRange(profile, options);
      const end = range.firstTrace + range.traces;
      for (let firstTrace = range.firstTrace; firstTrace < end; firstTrace += blockTraces) {
        options?.signal?.throwIfAborted();
        const traces = Math.min(blockTraces, end - firstTrace);
        const start = firstTrace * samples;
        yield { firstTrace, traces, data: data.subarray(start, start + traces * samples) };
      }
    },
    close: () => Promise.resolve(),
  };
}

/** Reads a whole source into memory, and leaves it open. */
export async function collect(
  source: ProfileSource,
  { signal, onProgress }: RunOptions = {},
): Promise<Radargram> {
  const { samples, traces: total } = source.profile;
  const data = new Float32Array(samples * total);
  for await (const block of source.blocks({ signal })) {
    data.set(block.data, block.firstTrace * samples);
    onProgress?.({ done: block.firstTrace + block.traces, total });
  }
  return { ...source.profile, data };
}

function checkRadargram({ data, samples, traces, sampleIntervalNs }: Radargram): void {
  const refuse = (rule: string): never => {
    throw new GprError('bad-parameter', `Not a radargram: ${rule}.`);
  };
  if (Object.prototype.toString.call(data) !== '[object Float32Array]') {
    refuse('data must be a Float32Array');
  }
  if (![samples, traces].every((count) => Number.isInteger(count) && count > 0)) {
    refuse(`samples and traces must be whole numbers above 0, but are ${samples} and ${traces}`);
  }
  if (samples > MAX_SAMPLES) {
    throw new GprError(
      'over-limit',
      `${samples} samples a trace is over the limit of ${MAX_SAMPLES}.`,
    );
  }
  if (data.length !== samples * traces) {
    refuse(
      `data has ${data.length} values, but ${traces} traces of ${samples} need ${samples * traces}`,
    );
  }
  if (sampleIntervalNs !== undefined && !(sampleIntervalNs > 0 && sampleIntervalNs < Infinity)) {
    refuse(`sampleIntervalNs must be above 0, but is ${sampleIntervalNs}`);
  }
}
