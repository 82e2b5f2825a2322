import type { Profile } from '@gpr/core';
import type { Address, Workspace } from '@gpr/kernels';
import { timeAxis } from '../declare/limits';
import { DOUBLE_BYTES, LANES, strideOf, type Reader, type Stream } from '../pipeline/stream';

/** One sample of every lane. */
export const ROW_BYTES = LANES * DOUBLE_BYTES;

/** Filters the lanes in place, and leaves each value rounded as a float would be. */
type LaneFilter = (lanes: Address) => void;

/** Consecutive filters, and the reader before the first of them. */
interface Chain {
  read: Reader;
  margin: number;
  filters: readonly LaneFilter[];
}

/** What is behind each reader made here, so that the next filter can take over its lanes. */
const chainBehind = new WeakMap<Reader, Chain>();

/**
 * Filters along the traces, eight side by side and in doubles. The filter may use `margin` rows
 * before the first sample and after the last.
 */
export function inLanes(
  input: Stream,
  margin: number,
  prepare: (workspace: Workspace) => LaneFilter,
): Stream {
  return {
    ...input,
    open(workspace) {
      const read = input.open(workspace);
      const earlier = chainBehind.get(read) ?? { read, margin, filters: [] };
      const chain = {
        read: earlier.read,
        margin: Math.max(margin, earlier.margin),
        filters: [...earlier.filters, prepare(workspace)],
      };
      const reader = openChain(chain, input.profile, workspace);
      chainBehind.set(reader, chain);
      return reader;
    },
  };
}

function openChain(
  { read, margin, filters }: Chain,
  profile: Profile,
  workspace: Workspace,
): Reader {
  const { kernels } = workspace;
  const { samples } = profile;
  const stride = strideOf(profile);
  const paddedRows = samples + 4;
  const lanes = workspace.allocate((paddedRows + 2 * margin) * ROW_BYTES) + margin * ROW_BYTES;
  return function* (firstTrace, traces, into) {
    yield* read(firstTrace, traces, into);
    for (let j = 0; j < traces; j += LANES) {
      const count = Math.min(LANES, traces - j);
      kernels.toLanes(lanes, into + j * stride, stride, count, samples);
      for (const filter of filters) filter(lanes);
      kernels.fromLanes(lanes, into + j * stride, stride, count, samples);
    }
  };
}

/** Runs one of the kernels that work on the sums over a sliding window of time. */
export function overWindows(
  input: Stream,
  windowNs: number,
  prepare: (
    workspace: Workspace,
  ) => (lanes: Address, sums: Address, samples: number, half: number) => void,
): Stream {
  const { samples } = input.profile;
  const half = halfWindow(windowNs, input.profile);
  return inLanes(input, 3 * half + 2, (workspace) => {
    const sums = workspace.allocate((samples + 2 * half + 1) * ROW_BYTES);
    const filter = prepare(workspace);
    return (lanes) => filter(lanes, sums, samples, half);
  });
}

/** Samples on each side of a window's middle. Past the trace's length, more change nothing. */
function halfWindow(windowNs: number, profile: Profile): number {
  const half = Math.round(windowNs / (2 * timeAxis(profile).dt));
  return Math.min(Math.max(1, half), profile.samples);
}
