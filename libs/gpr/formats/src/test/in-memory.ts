import { collect, sourceOf } from '@gpr/core';
import { blobFolder, encodeProfile, openProfileIn } from '../browser';

/** Opens one of some files that are given as `{ name: text or bytes }`; by default, the first. */
export function open(files, options = {}, name = Object.keys(files)[0]) {
  const blobs = Object.entries(files).map(([key, content]) => new File([content], key));
  return openProfileIn(blobFolder(blobs), name, options);
}

/** The same, read whole, with `values` as an array of traces. */
export async function read(files, options = {}, name = undefined) {
  const source = await open(files, options, name);
  const radargram = await collect(source);
  return { ...radargram, values: tracesOf(radargram), warnings: source.warnings, source };
}

/** The files that a radargram is written as, without the sidecar unless it is asked for. */
export async function encode(name, radargram, { sidecar = false } = {}) {
  const { files, warnings } = await encodeProfile(name, sourceOf(radargram));
  const kept = files.filter((file) => sidecar || !file.name.endsWith('.gpr.json'));
  const entries = kept.map(async (file) => [file.name, Buffer.from(await file.arrayBuffer())]);
  return { files: Object.fromEntries(await Promise.all(entries)), warnings };
}

function tracesOf({ data, samples, traces }) {
  return Array.from({ length: traces }, (_, j) => [
    ...data.subarray(j * samples, (j + 1) * samples),
  ]);
}

export function grid(traces, samples, valueAt = (j, i) => 10 * j + i) {
  return Array.from({ length: traces }, (_, j) =>
    Array.from({ length: samples }, (_, i) => valueAt(j, i)),
  );
}

export function radargramOf(values, profile = {}) {
  const [traces, samples] = [values.length, values[0].length];
  return {
    traces,
    samples,
    sampleIntervalNs: 0.125,
    ...profile,
    data: Float32Array.from(values.flat()),
  };
}
