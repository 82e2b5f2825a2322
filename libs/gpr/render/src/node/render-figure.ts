import type { ProfileSource, RunOptions } from '@gpr/core';
import { depthScale } from '@gpr/depth';
import { colorTable } from '../color-maps';
import { checkContrast } from '../contrast';
import { drawGridFigure, type GridFigureOptions, type LabelledGrid } from '../grid-figure';
import { drawFigure, plotArea, type FigureOptions } from '../profile-figure';
import { reduceSource } from '../reduce';
import { resolveSize, type FigureSize } from '../figure-size';
import { drawPng, pngTheme } from './png';

type ForPng<Options> = Omit<Options, 'width' | 'height' | 'scale' | 'theme' | 'view'> & FigureSize;

export type PngOptions = ForPng<FigureOptions>;
export type GridPngOptions = ForPng<GridFigureOptions>;

/** Refuses an illegal size, contrast or colour map, before any work is done. */
export function checkFigureOptions(options: PngOptions): void {
  resolveSize(options);
  checkContrast(options);
  if (options.colorMap !== undefined) colorTable(options.colorMap);
}

/** A radargram's figure, as the bytes of a PNG file. The source is read once and left open. */
export async function renderFigure(
  source: ProfileSource,
  { signal, onProgress, ...options }: PngOptions & RunOptions = {},
): Promise<Uint8Array> {
  checkFigureOptions(options);
  const { profile } = source;
  // A depth axis that cannot be had should fail before the traces are read.
  if (options.depth) depthScale(profile, options.depth);
  const page = { ...options, ...resolveSize(options), theme: pngTheme };
  const image = await reduceSource(source, { ...plotArea(profile, page), signal, onProgress });
  return drawPng(page, (context) => drawFigure(context, profile, image, page));
}

/** A grid's figure, as the bytes of a PNG file. */
export async function renderGridFigure(
  grid: LabelledGrid,
  options: GridPngOptions = {},
): Promise<Uint8Array> {
  const { width = 1500, height = Math.round(width * 0.75) } = options;
  const page = { ...options, ...resolveSize({ width, height }) };
  return drawPng(page, (context) => drawGridFigure(context, grid, { ...page, theme: pngTheme }));
}
