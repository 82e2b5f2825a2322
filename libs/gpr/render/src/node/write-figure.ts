import type { ProfileSource, RunOptions } from '@gpr/core';
import { checkOutputs, writeWhole, type OverwriteOptions } from '@gpr/formats';
import { renderFigure, type PngOptions } from './render-figure';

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
  checkOutputs([path], {
    ...options,
    inputs: [...(options.inputs ?? []), ...(source.files ?? [])],
  });
  await writeWhole(path, await renderFigure(source, options), options);
}
