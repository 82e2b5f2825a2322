import type { GprErrorCode } from '@gpr/core';
import type { LayerPoint } from '@gpr/layers/browser';
import { containing, throws, type Throws } from '../../suite';

/** Points from `trace:sample trace:sample`. */
export function at(pairs: string): LayerPoint[] {
  return pairs.split(' ').map((pair) => {
    const [trace, sample] = pair.split(':').map(Number) as [number, number];
    return { trace, sample };
  });
}

/** The case is refused with this code, and these pieces in the message. */
export function refused(code: GprErrorCode, ...pieces: string[]): Throws {
  return throws({ code, message: containing(...pieces) });
}

export function series<T>(length: number, valueAt: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => valueAt(index));
}
