import type { GpsFix, Position } from '@gpr/core';
import { countOf } from '../text/numbers';

/** Why a record's coordinates are not used: the receiver disowns them, or the checksum is wrong. */
export type Distrust = 'no-lock' | 'garbled';

const REASONS = {
  'no-lock': (count) =>
    `${countOf(count, 'fix', 'fixes')} of quality 0, taken while the receiver had no position`,
  garbled: (count) => `${countOf(count, 'record')} with a wrong NMEA checksum`,
  unusable: (count) => `${countOf(count, 'record')} with no usable trace or position`,
} satisfies Record<Distrust | 'unusable', (count: number) => string>;

/** Gathers the fixes of a GPS file, and counts the records that give none. */
export class FixList {
  /** The date of the first record that has one, in ISO 8601. */
  date: string | undefined;
  readonly #fixes: GpsFix[] = [];
  readonly #leftOut = new Map<keyof typeof REASONS, number>();

  /** Takes one record. */
  add(trace: number | undefined, position: Position | Distrust | undefined): void {
    if (typeof position === 'object' && trace !== undefined && trace >= 0 && isOnEarth(position)) {
      this.#fixes.push({ trace, ...position });
      return;
    }
    const reason = typeof position === 'string' ? position : 'unusable';
    this.#leftOut.set(reason, (this.#leftOut.get(reason) ?? 0) + 1);
  }

  /** The fixes by trace, the first of each, after warning of what was left out. */
  finish(name: string, warn: (warning: string) => void): GpsFix[] | undefined {
    for (const [reason, count] of this.#leftOut) {
      warn(`${name}: left out ${REASONS[reason](count)}.`);
    }
    if (this.#fixes.length > 0) return firstOfEachTrace(this.#fixes);
    if (this.#leftOut.size === 0) warn(`${name} holds no positions.`);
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
