import type { Profile } from '@gpr/core';
import type { Address, Workspace } from '@gpr/kernels';
import { timeAxis } from '../declare/limits';
import { eachGroup } from '../pipeline/stages';
import { DOUBLE_BYTES, LANES, strideOf, type Stream } from '../pipeline/stream';

/** One sample of every lane. */
export const ROW_BYTES = LANES * DOUBLE_BYTES;

/** The traces that were laid into the lanes. */
interface Traces {
  first: Address;
  count: number;
}

/**
 * Filters along the traces, eight side by side and in doubles. The filter may use `margin` rows
 * before the first sample and after the last.
 */
export function inLanes(
  input: Stream,
  margin: number,
  prepare: (workspace: Workspace) => (lanes: Address, traces: Traces) => void,
): Stream {
  const { samples } = input.profile;
  const stride = strideOf(input.profile);
  return eachGroup(input, LANES, (workspace) => {
    const { kernels } = workspace;
    const paddedRows = samples + 4;
    const lanes = workspace.allocate((paddedRows + 2 * margin) * ROW_BYTES) + margin * ROW_BYTES;
    const filter = prepare(workspace);
    return (first, traces) => {
      kernels.toLanes(lanes, first, stride, traces, samples);
      filter(lanes, { first, count: traces });
      kernels.fromLanes(lanes, first, stride, traces, samples);
    };
  });
}

/** Runs one of the kernels that work on the sums over a sliding window of time. */
export function overWindows(
  input: Stream,
  windowNs: number,
  prepare: (
    workspace: Workspace,
  ) => (lanes: Address, sums: Address, samples: number, half: number, traces: Traces) => void,
): Stream {
  const { samples } = input.profile;
  const half = halfWindow(windowNs, input.profile);
  return inLanes(input, 3 * half + 2, (workspace) => {
    const sums = workspace.allocate((samples + 2 * half + 1) * ROW_BYTES);
    const filter = prepare(workspace);
    return (lanes, traces) => filter(lanes, sums, samples, half, traces);
  });
}

/** Samples on each side of a window's middle. Past the trace's length, more change nothing. */
function halfWindow(windowNs: number, profile: Profile): number {
  const half = Math.round(windowNs / (2 * timeAxis(profile).dt));
  return Math.min(Math.max(1, half), profile.samples);
}
