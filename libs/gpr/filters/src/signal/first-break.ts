import type { Address, Workspace } from '@gpr/kernels';
import { strideOf } from '../pipeline/stream';

/**
 * Prepares to find where a trace first strays from its median by `threshold` of the most that it
 * ever does, in fractional samples. A constant trace, or one with gaps, gives NaN.
 */
export function firstBreakPicker(
  workspace: Workspace,
  samples: number,
  threshold: number,
): (trace: Address) => number {
  const { kernels } = workspace;
  const scratch = workspace.allocate(strideOf({ samples }));
  return (trace) => {
    if (!Number.isFinite(kernels.peak(trace, samples))) return NaN;
    const level = kernels.median(trace, samples, scratch);
    const values = workspace.floats(trace, samples);
    let largest = 0;
    for (let i = 0; i < samples; i++) {
      const size = Math.abs(values[i]! - level);
      if (size > largest) largest = size;
    }
    if (largest === 0) return NaN;

    const limit = threshold * largest;
    const sizeAt = (i: number): number => Math.abs(values[i]! - level);
    let i = 0;
    while (sizeAt(i) < limit) i++;
    return i === 0 ? 0 : i - (sizeAt(i) - limit) / (sizeAt(i) - sizeAt(i - 1));
  };
}

/** The median of the values that are not NaN; undefined if there are none. */
export function medianOf(values: Float64Array): number | undefined {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  if (sorted.length === 0) return undefined;
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}
