import {
  colorPixels,
  type ColorMapName,
  type ProfileWindow,
  type ValueRange,
} from '@gpr/render/browser';
import type { Grid } from '../plot/grid';
import type { Picture, PictureMaker } from './picture-maker';

export interface PaintOrder {
  grid: Grid;
  colorMap: ColorMapName;
  contrast: number;
}

/** A coloured picture of a window. */
export interface Frame {
  bitmap: ImageBitmap;
  window: ProfileWindow;
  range: ValueRange;
  draft: boolean;
}

export interface PaintReports {
  onFrame: (frame: Frame) => void;
  /** The share of the full picture that is done. */
  onProgress: (share: number) => void;
}

const PROGRESS_EVERY_MS = 150;

/** Paints one part of the page. A new order cancels the one before. */
export class Painter {
  #running = new AbortController();
  #finished?: { maker: PictureMaker; grid: string; picture: Picture };

  /** Resolves after the last frame, and rejects with an `AbortError` if it is overtaken. */
  async paint(maker: PictureMaker, order: PaintOrder, reports: PaintReports): Promise<void> {
    this.cancel();
    const { signal } = this.#running;
    let range: ValueRange | undefined;
    const grid = JSON.stringify(order.grid);
    const known = this.#finished?.maker === maker && this.#finished.grid === grid;
    let reportedAt = performance.now();
    const pictures = known
      ? [this.#finished!.picture]
      : maker.pictures(order.grid, {
          signal,
          onProgress({ done, total }) {
            if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
            reportedAt = performance.now();
            reports.onProgress(done / total);
          },
        });
    for await (const picture of pictures) {
      const { image, draft } = picture;
      // Only now, as a draft has most often read the traces that this needs.
      range ??= await maker.range(order.contrast, signal);
      const pixels = colorPixels(image, { colorMap: order.colorMap, range });
      const bitmap = await createImageBitmap(new ImageData(pixels, image.columns, image.rows));
      signal.throwIfAborted();
      if (!draft) this.#finished = { maker, grid, picture };
      reports.onFrame({ bitmap, window: image.window, range, draft });
    }
  }

  cancel(): void {
    this.#running.abort();
    this.#running = new AbortController();
  }
}
