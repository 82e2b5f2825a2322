import { resolveRange } from '@gpr/core';
import fc from 'fast-check';

export function radargramOf(traces, more = {}) {
  const data = Float32Array.from(traces.flat());
  return { data, samples: traces[0].length, traces: traces.length, sampleIntervalNs: 0.1, ...more };
}

export function tracesOf({ data, samples, traces }) {
  return Array.from({ length: traces }, (_, j) => [
    ...data.subarray(j * samples, (j + 1) * samples),
  ]);
}

export function synthetic(traces, samples, valueAt, more = {}) {
  const data = new Float32Array(traces * samples).map((_, at) =>
    valueAt(Math.floor(at / samples), at % samples),
  );
  return { data, samples, traces, sampleIntervalNs: 0.1, ...more };
}

/** Seeded values from −1000 to 1000. */
export function noise(traces, samples, seed = 1, more = {}) {
  const data = new Float32Array(traces * samples);
  const { imul } = Math;
  for (let at = 0, state = seed | 0; at < data.length; at++) {
    state = (imul(state, 1664525) + 1013904223) | 0;
    data[at] = (2000 * (state >>> 0)) / 2 ** 32 - 1000;
  }
  return { data, samples, traces, sampleIntervalNs: 0.1, ...more };
}

export function anyProfile({ traces = 40, samples = 70, fewest = 1 } = {}) {
  return fc
    .tuple(fc.integer({ min: fewest, max: traces }), fc.integer({ min: 1, max: samples }), fc.nat())
    .map((size) => noise(...size));
}

export function ricker(timeNs, gigahertz = 0.5) {
  const a = (Math.PI * gigahertz * timeNs) ** 2;
  return (1 - 2 * a) * Math.exp(-a);
}

/** The largest difference, as a share of the largest expected value (or of `scale`). */
export function relativeError(actual, expected, scale = 0) {
  const wanted = expected.data ?? expected.flat();
  expect(actual.data).toHaveLength(wanted.length);
  let worst = 0;
  for (let i = 0; i < wanted.length; i++) {
    worst = Math.max(worst, Math.abs(actual.data[i] - wanted[i]));
    scale = Math.max(scale, Math.abs(wanted[i]));
  }
  return worst / (scale || 1);
}

export const sameBits = (a, b) =>
  Buffer.from(a.buffer, a.byteOffset, a.byteLength).equals(
    Buffer.from(b.buffer, b.byteOffset, b.byteLength),
  );

/** A source that yields small blocks, spoils each as soon as it may, and counts what it gives. */
export function strictSource({ data, ...profile }, blockTraces = 7) {
  const source = {
    profile,
    warnings: [],
    tracesRead: 0,
    openReads: 0,
    close: async () => {},
    async *blocks(options) {
      const { firstTrace: first, traces: count } = resolveRange(profile, options);
      const given = [];
      source.openReads++;
      try {
        for (let firstTrace = first; firstTrace < first + count; firstTrace += blockTraces) {
          given.at(-2)?.fill(NaN);
          const traces = Math.min(blockTraces, first + count - firstTrace);
          given.push(
            data.slice(firstTrace * profile.samples, (firstTrace + traces) * profile.samples),
          );
          source.tracesRead += traces;
          yield { firstTrace, traces, data: given.at(-1) };
        }
      } finally {
        source.openReads--;
      }
    },
  };
  return source;
}
