import type { Rectangle } from '@gpr/render/browser';
import { finishLine } from '../picks/line-tools';
import type { Drag, Tool } from '../picks/tool';
import { cursor, result, view } from '../state/store';
import { pan, reach, zoom, type Axes } from './navigation';
import { clamp, pointAt, snapped, type Point, type Share } from './viewport';

/** Less movement than this between press and release is a click. */
const CLICK_PIXELS = 4;
const WHEEL_PIXELS_TO_DOUBLE = 240;
/** A trackpad reports a pinch as a slow wheel with Ctrl held. */
const PINCH_GAIN = 4;
const PIXELS_PER_LINE = 32;

interface Press {
  start: PointerEvent;
  /** Undefined while the press pans. */
  drag: Drag | undefined;
  moved: boolean;
}

/** Turns a mouse, a pen or fingers on a pane into panning, zooming and the use of a tool. */
export class PointerControl {
  readonly #area: () => Rectangle;
  readonly #tool: () => Tool | undefined;
  /** Each pointer that is down, and where it was last. */
  readonly #down = new Map<number, PointerEvent>();
  #press: Press | undefined;

  /** `area` is the radargram's place in the pane, in CSS pixels. */
  constructor(area: () => Rectangle, tool: () => Tool | undefined) {
    this.#area = area;
    this.#tool = tool;
  }

  readonly handlers = {
    onPointerDown: (event: PointerEvent): void => {
      if (event.button > 1) return;
      (event.target as Element).setPointerCapture(event.pointerId);
      this.#down.set(event.pointerId, event);
      const drag = this.#toolFor(event)?.grab?.(this.#pointOf(event), reach.value);
      this.#press = this.#down.size === 1 ? { start: event, drag, moved: false } : undefined;
    },
    onPointerMove: (event: PointerEvent): void => {
      const last = this.#down.get(event.pointerId);
      if (last && this.#down.size === 2) this.#pinch(last, event);
      else if (last && this.#press) this.#drag(this.#press, last, event);
      if (this.#axesAt(event) === 'both') {
        cursor.value = snapped(this.#pointOf(event), result.value!.profile);
      }
    },
    onPointerUp: (event: PointerEvent): void => {
      const press = this.#release(event);
      if (press?.moved === false) this.#toolFor(event)?.click?.(this.#pointOf(event), reach.value);
    },
    onPointerCancel: (event: PointerEvent): void => void this.#release(event),
    onDblClick: (event: MouseEvent): void => {
      if (this.#tool()?.click) finishLine();
      else zoom(event.shiftKey ? 0.5 : 2, this.#axesAt(event), this.#shareOf(event));
    },
    onWheel: (event: WheelEvent): void => {
      event.preventDefault();
      const unit = event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
      const [across, down] = [event.deltaX * unit, event.deltaY * unit];
      if (event.shiftKey || Math.abs(across) > Math.abs(down)) {
        pan({ x: (across || down) / this.#area().width, y: 0 });
        return;
      }
      const doublings = (-down * (event.ctrlKey ? PINCH_GAIN : 1)) / WHEEL_PIXELS_TO_DOUBLE;
      const axes = event.altKey ? 'down' : this.#axesAt(event);
      zoom(2 ** clamp(doublings, -1, 1), axes, this.#shareOf(event));
    },
  };

  #drag(press: Press, last: PointerEvent, event: PointerEvent): void {
    press.moved ||= separation(press.start, event) >= CLICK_PIXELS;
    if (!press.moved) return;
    if (press.drag) press.drag.move(this.#pointOf(event));
    else this.#panWith(last, event, 1);
  }

  #pinch(last: PointerEvent, event: PointerEvent): void {
    const other = [...this.#down.values()].find(({ pointerId }) => pointerId !== event.pointerId)!;
    const [a, b] = [this.#shareOf(event), this.#shareOf(other)];
    const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    zoom(separation(other, event) / separation(other, last) || 1, 'both', middle);
    this.#panWith(last, event, 1 / 2);
  }

  #panWith(last: PointerEvent, event: PointerEvent, weight: number): void {
    const { width, height } = this.#area();
    const [x, y] = [last.clientX - event.clientX, last.clientY - event.clientY];
    pan({ x: (weight * x) / width, y: (weight * y) / height });
    this.#down.set(event.pointerId, event);
  }

  #release({ pointerId }: PointerEvent): Press | undefined {
    const press = this.#press;
    this.#down.delete(pointerId);
    this.#press = undefined;
    if (press?.moved) press.drag?.end?.();
    return press;
  }

  /** The middle button and the axes always pan. */
  #toolFor(event: PointerEvent): Tool | undefined {
    return event.button === 0 && this.#axesAt(event) === 'both' ? this.#tool() : undefined;
  }

  #axesAt({ offsetX, offsetY }: MouseEvent): Axes {
    const { left, top, width, height } = this.#area();
    if (offsetX < left || offsetX > left + width) return 'down';
    return offsetY < top || offsetY > top + height ? 'across' : 'both';
  }

  #shareOf({ offsetX, offsetY }: MouseEvent): Share {
    const { left, top, width, height } = this.#area();
    return { x: clamp((offsetX - left) / width, 0, 1), y: clamp((offsetY - top) / height, 0, 1) };
  }

  #pointOf(event: MouseEvent): Point {
    return pointAt(view.value, this.#shareOf(event));
  }
}

function separation(a: MouseEvent, b: MouseEvent): number {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}
