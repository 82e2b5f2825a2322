import type { GpsFix, Position } from '@gpr/core';
import { countOf } from '../text/numbers';

/** Gathers the fixes of a GPS file, and counts the records that give none. */
export class FixList {
  /** The date of the first record that has one, in ISO 8601. */
  date: string | undefined;
  readonly #fixes: GpsFix[] = [];
  #unusable = 0;
  #withoutLock = 0;

  /** Takes one record. `no-lock` is a position that the receiver itself does not trust. */
  add(trace: number | undefined, position: Position | 'no-lock' | undefined): void {
    if (position === 'no-lock') this.#withoutLock++;
    else if (trace === undefined || trace < 0 || !position || !isOnEarth(position))
      this.#unusable++;
    else this.#fixes.push({ trace, ...position });
  }

  /** The fixes by trace, the first of each, after warning of what was left out. */
  finish(name: string, warn: (warning: string) => void): GpsFix[] | undefined {
    if (this.#withoutLock > 0) {
      const fixes = countOf(this.#withoutLock, 'fix', 'fixes');
      warn(`${name}: left out ${fixes} of quality 0, taken while the receiver had no position.`);
    }
    if (this.#unusable > 0) {
      const records = countOf(this.#unusable, 'record');
      warn(`${name}: left out ${records} with no usable trace or position.`);
    }
    if (this.#fixes.length > 0) return firstOfEachTrace(this.#fixes);
    if (this.#withoutLock + this.#unusable === 0) warn(`${name} holds no positions.`);
    return undefined;
  }
}

/** Sorts by trace, and keeps the first record of each. */
export function firstOfEachTrace<K extends { trace: number }>(knots: readonly K[]): K[] {
  return knots
    .toSorted((a, b) => a.trace - b.trace)
    .filter((knot, i, sorted) => i === 0 || knot.trace !== sorted[i - 1]!.trace);
}

/** Receivers write 0, 0 while they have no position. */
export function isOnEarth({ latitude, longitude }: Position): boolean {
  const inRange = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  return inRange && (latitude !== 0 || longitude !== 0);
}

/** A position that has no `elevationM` key unless there is an elevation. */
export function positionOf(latitude: number, longitude: number, elevationM?: number): Position {
  return elevationM === undefined ? { latitude, longitude } : { latitude, longitude, elevationM };
}

/** Unsigned degrees with the sign of their hemisphere, `N`, `S`, `E` or `W`. */
export function signed(degrees: number, hemisphere: string): number {
  return /^[SW]/i.test(hemisphere) ? -Math.abs(degrees) : degrees;
}
