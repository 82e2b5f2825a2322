import { signal } from '@preact/signals';
import { deleteSelectedAnchor, finishLine } from '../picks/line-tools';
import type { Drag } from '../picks/tool';
import { tool } from '../picks/tools';
import { cursor, result, view } from '../state/store';
import { moveCursor, pan, reach } from './navigation';
import { pointAt, snapped, type Point, type Share } from './viewport';

/** What Space has taken hold of. The arrow keys move it until Space is pressed again. */
export const held = signal<Drag>();

const SHORT_PAN = 0.2;
const PAGE_PAN = 0.9;

const arrows: Partial<Record<string, Share>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const actions: Partial<Record<string, (at: Point) => void>> = {
  Enter: (at) => (held.value ? letGo() : tool.value.click?.(at, reach.value)),
  ' ': (at) => (held.value ? letGo() : (held.value = tool.value.grab?.(at, reach.value))),
  Escape: () => (held.value ? letGo() : finishLine()),
  Delete: deleteSelectedAnchor,
  Backspace: deleteSelectedAnchor,
  Home: (at) => goTo({ ...at, trace: 0 }),
  End: (at) => goTo({ ...at, trace: Infinity }),
  PageUp: () => panWithCursor({ x: -PAGE_PAN, y: 0 }),
  PageDown: () => panWithCursor({ x: PAGE_PAN, y: 0 }),
};

/** The keys that work while the radargram has the focus: all that a pointer can do there. */
export function onPlotKey(event: KeyboardEvent): void {
  const [arrow, action] = [arrows[event.key], actions[event.key]];
  if (event.ctrlKey || event.metaKey || !(arrow ?? action)) return;
  event.preventDefault();
  const at = cursorOrCentre();
  if (!arrow) action?.(at);
  else if (event.shiftKey) panWithCursor({ x: arrow.x * SHORT_PAN, y: arrow.y * SHORT_PAN });
  else {
    const stride = (units: number): number => (event.altKey ? 1 : Math.max(1, Math.round(units)));
    goTo({
      trace: at.trace + arrow.x * stride(reach.value.trace),
      sample: at.sample + arrow.y * stride(reach.value.sample),
    });
  }
}

export function letGo(): void {
  held.value?.end?.();
  held.value = undefined;
}

function cursorOrCentre(): Point {
  const centre = snapped(pointAt(view.value, { x: 0.5, y: 0.5 }), result.value!.profile);
  return (cursor.value ??= centre);
}

function goTo(point: Point): void {
  moveCursor(point);
  held.value?.move(cursor.value!);
}

function panWithCursor(by: Share): void {
  const [before, { trace, sample }] = [view.value, cursorOrCentre()];
  pan(by);
  const { left, top } = view.value;
  goTo({ trace: trace + left - before.left, sample: sample + top - before.top });
}
