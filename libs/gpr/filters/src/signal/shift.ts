import type { Address, Workspace } from '@gpr/kernels';
import { FLOAT_BYTES } from '../pipeline/stream';

/** A number of samples, without the rounding error that would make 12 into 12.000000000000002. */
export function snapped(samples: number): number {
  return Math.abs(samples - Math.round(samples)) < 1e-6 ? Math.round(samples) : samples;
}

/** The shift at any trace, from those of the first few: linear between them, and level beyond. */
export function shiftAt(shifts: readonly number[], trace: number): number {
  const held = Math.min(Math.max(trace, 0), shifts.length - 1);
  const [before, after] = [shifts[Math.floor(held)]!, shifts[Math.ceil(held)]!];
  return before + (held - Math.floor(held)) * (after - before);
}

/** Writes `count` values of a trace, from the fractional sample `start` on. */
export function readFrom(
  { kernels }: Workspace,
  trace: Address,
  start: number,
  count: number,
  to: Address,
): void {
  const first = trace + Math.floor(start) * FLOAT_BYTES;
  kernels.blend(to, first, first + FLOAT_BYTES, count, start - Math.floor(start));
}
