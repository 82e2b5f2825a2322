import type { FilterKernels } from './filter-kernels';

/** The exports of `assembly/`, which documents each. Pointers are addresses in the workspace. */
export type Kernels = DecodeKernels & FilterKernels;

export interface DecodeKernels {
  swapBytes: (at: number, bytes: number, width: number) => void;
  decodeInt16: (from: number, to: number, count: number) => void;
}
