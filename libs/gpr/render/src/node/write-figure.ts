import type { ProfileSource, RunOptions } from '@gpr/core';
import { checkOutputs, writeWhole, type OverwriteOptions } from '@gpr/formats';
import type { LabelledGrid } from '../grid-figure';
import {
  renderFigure,
  renderGridFigure,
  type GridPngOptions,
  type PngOptions,
} from './render-figure';

/**
 * Writes a radargram's figure as a PNG file, whole or not at all. The source is left open.
 *
 * @example await writeFigure('line7.png', source, { depth: { velocity: 0.23 }, contrast: 2 });
 */
export async function writeFigure(
  path: string,
  source: ProfileSource,
  options: PngOptions & OverwriteOptions & RunOptions = {},
): Promise<void> {
  checkOutputs([path], options);
  await writeWhole(path, await renderFigure(source, options), options);
}

/** Writes a grid's figure as a PNG file, whole or not at all. */
export async function writeGridFigure(
  path: string,
  grid: LabelledGrid,
  options: GridPngOptions & OverwriteOptions = {},
): Promise<void> {
  await writeWhole(path, await renderGridFigure(grid, options), options);
}
