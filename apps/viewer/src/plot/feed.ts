import type { Rectangle } from '@gpr/render/browser';
import { signal } from '@preact/signals';
import { messageOf } from '@web/ui';
import { engine, listen, wasCancelled } from '../engine/client';
import type { PaneName } from '../engine/engine';
import type { Frame } from '../engine/painter';
import type { Display } from '../state/store';
import { covers, gridFor, type Grid, type Size } from './grid';
import { shareOf, type Extent, type Viewport } from './viewport';

/** What a pane is to show. */
export interface Wish extends Pick<Display, 'colorMap' | 'contrast'> {
  /** Which state of the worker's: a result's revision. */
  revision: number;
  extent: Extent;
  view: Viewport;
  size: Size;
}

/** The share of a screen that is made ready on each side, so that a short pan needs no work. */
const MARGIN = 0.25;
const MOST_FRAMES = 3;
/** Samples this large on screen are drawn as blocks, so that each can be told apart. */
const BLOCK_PIXELS = 8;

/** Keeps one pane supplied with pictures from the worker. */
export class Feed {
  /** Coarsest first. They all have the same `look`. */
  readonly frames = signal<readonly Frame[]>([]);
  /** The share that is done, while a picture is being made. */
  readonly progress = signal<number>();
  readonly fault = signal<string>();
  /** The revision and the colours that the frames show. */
  look = '';
  readonly #pane: PaneName;
  #order?: { id: number; look: string; grid: Grid };
  #orders = 0;

  constructor(pane: PaneName) {
    this.#pane = pane;
    listen((report) => {
      if (report.pane !== pane) return;
      if (report.id !== this.#order?.id) report.frame?.bitmap.close();
      else if (report.frame) this.#add(report.frame, this.#order.look);
      else this.progress.value = report.progress;
    });
  }

  /** Orders a picture, unless the last order serves. */
  show({ revision, extent, view, size, colorMap, contrast }: Wish): void {
    const look = [revision, colorMap, contrast].join();
    const last = this.#order;
    const serves = last && covers(last.grid, gridFor(view, size, extent));
    if (serves && last.look === look) return;
    const sameData = serves && last.look.startsWith(`${revision},`);
    const grid = sameData ? last.grid : gridFor(view, size, extent, MARGIN);
    const id = ++this.#orders;
    this.#order = { id, look, grid };
    this.progress.value = 0;
    const settle = (fault?: string): void => {
      if (id !== this.#orders) return;
      this.progress.value = undefined;
      this.fault.value = fault;
    };
    engine.paint({ pane: this.#pane, id, revision }, { grid, colorMap, contrast }).then(
      () => settle(),
      (error: unknown) => settle(wasCancelled(error) ? undefined : messageOf(error)),
    );
  }

  /** Forgets the frames, as when the profile changes shape and they no longer line up. */
  clear(): void {
    this.#order = undefined;
    this.#keep([]);
  }

  /** Whether one of the frames reaches every edge of a view. */
  fills({ left, right, top, bottom }: Viewport): boolean {
    const spans = (first: number, count: number, from: number, to: number): boolean =>
      first - 0.5 <= from && first + count - 0.5 >= to;
    return this.frames.value.some(
      ({ window }) =>
        spans(window.firstTrace, window.traces, left, right) &&
        spans(window.firstSample, window.samples, top, bottom),
    );
  }

  /** Draws the frames where they belong in a view, which may have moved since they were made. */
  draw(context: CanvasRenderingContext2D, view: Viewport, area: Rectangle): void {
    for (const { bitmap, window } of this.frames.value) {
      const first = { trace: window.firstTrace - 0.5, sample: window.firstSample - 0.5 };
      const last = { trace: first.trace + window.traces, sample: first.sample + window.samples };
      const [from, to] = [shareOf(view, first), shareOf(view, last)];
      const cellWidth = (Math.abs(to.x - from.x) * area.width) / bitmap.width;
      const cellHeight = ((to.y - from.y) * area.height) / bitmap.height;
      context.save();
      context.imageSmoothingEnabled = Math.min(cellWidth, cellHeight) < BLOCK_PIXELS;
      context.translate(area.left + from.x * area.width, area.top + from.y * area.height);
      context.scale((to.x - from.x) * area.width, (to.y - from.y) * area.height);
      context.drawImage(bitmap, 0, 0, 1, 1);
      context.restore();
    }
  }

  #add(frame: Frame, look: string): void {
    // A draft fills in around what is already there, and does not hide a sharper picture.
    const earlier = frame.draft && look === this.look ? this.frames.peek() : [];
    const coarseness = ({ bitmap, window }: Frame): number => window.traces / bitmap.width;
    const frames = [...earlier.slice(1 - MOST_FRAMES), frame];
    this.look = look;
    this.#keep(frames.sort((a, b) => coarseness(b) - coarseness(a)));
    this.fault.value = undefined;
  }

  #keep(frames: readonly Frame[]): void {
    for (const old of this.frames.peek()) if (!frames.includes(old)) old.bitmap.close();
    this.frames.value = frames;
  }
}

export const feeds = {
  after: new Feed('after'),
  before: new Feed('before'),
  overview: new Feed('overview'),
};
