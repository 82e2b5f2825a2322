import { computed, signal } from '@preact/signals';
import type { Reach } from '../picks/hit-test';
import { cursor, result, view } from '../state/store';
import type { Size } from './grid';
import {
  including,
  panned,
  shareOf,
  snapped,
  wholeView,
  zoomed,
  type Point,
  type Share,
} from './viewport';

export type Axes = 'both' | 'across' | 'down';

const REACH_PIXELS = 8;
const CENTRE = { x: 0.5, y: 0.5 };

/** The radargram's size on screen, in CSS pixels. */
export const plotSize = signal<Size>({ width: 1, height: 1 });

/** How far from the pointer something can be and still be taken hold of. */
export const reach = computed<Reach>(() => {
  const { left, right, top, bottom } = view.value;
  return {
    trace: ((right - left) / plotSize.value.width) * REACH_PIXELS,
    sample: ((bottom - top) / plotSize.value.height) * REACH_PIXELS,
  };
});

export function pan(by: Share): void {
  view.value = panned(view.value, by, result.value!.profile);
}

/**
 * Zooms about a place, or else about the cursor. A long profile is squeezed far more across than
 * down, so zooming in first undoes that, and keeps whole traces in view until it has.
 */
export function zoom(factor: number, axes: Axes = 'both', about = cursorShare()): void {
  const squeezed = view.value.right - view.value.left > plotSize.value.width;
  const keepsHeight = axes === 'across' || (axes === 'both' && squeezed && factor > 1);
  const factors = { x: axes === 'down' ? 1 : factor, y: keepsHeight ? 1 : factor };
  view.value = zoomed(view.value, factors, about, result.value!.profile);
}

export function zoomAtCentre(factor: number): void {
  zoom(factor, 'both', CENTRE);
}

export function showWhole(): void {
  view.value = wholeView(result.value!.profile);
}

export function centreOn({ trace, sample }: Partial<Point>): void {
  const { x, y } = shareOf(view.value, { trace: trace ?? 0, sample: sample ?? 0 });
  pan({ x: trace === undefined ? 0 : x - 0.5, y: sample === undefined ? 0 : y - 0.5 });
}

/** Puts the cursor on a sample, and brings that into view. */
export function moveCursor(to: Point): void {
  const { profile } = result.value!;
  cursor.value = snapped(to, profile);
  view.value = including(view.value, cursor.value, profile);
}

function cursorShare(): Share {
  const share = cursor.value && shareOf(view.value, cursor.value);
  const inView = share && [share.x, share.y].every((part) => part >= 0 && part <= 1);
  return inView ? share : CENTRE;
}
