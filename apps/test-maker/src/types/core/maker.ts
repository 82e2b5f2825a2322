import { collect, distanceAt, positionAt, sourceOf, type Profile } from '@gpr/core';

export interface Input {
  profile: Profile;
  /** Asks where this trace is. */
  locate?: number;
  /** Asks for these traces of a profile whose amplitudes count up from 0. */
  read?: { firstTrace?: number; traces?: number };
}

export interface Result {
  distanceM?: number;
  position?: ReturnType<typeof positionAt>;
  amplitudes?: Float32Array;
}

export async function run({ profile, locate, read }: Input): Promise<Result> {
  if (locate !== undefined) {
    return { distanceM: distanceAt(profile, locate), position: positionAt(profile, locate) };
  }
  const data = Float32Array.from({ length: profile.samples * profile.traces }, (_, i) => i);
  const source = sourceOf({ ...profile, data });
  if (!read) return { amplitudes: (await collect(source)).data };
  const blocks: number[][] = [];
  for await (const block of source.blocks(read)) blocks.push(Array.from(block.data));
  return { amplitudes: Float32Array.from(blocks.flat()) };
}
