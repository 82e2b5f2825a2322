import type { FilterKernels } from './filter-kernels';
import type { StorageKernels } from './storage-kernels';

/** The exports of `assembly/`, which documents each. Pointers are addresses in the workspace. */
export type Kernels = StorageKernels & FilterKernels;
