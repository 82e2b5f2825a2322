import { GprError } from '@gpr/core';
import { checkOutputs, type WriteOptions } from '@gpr/formats';
import type { GridPngOptions } from '@gpr/render';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { DepthSlices } from '../slices/depth-slices';
import { writeGrid } from './write';

const MOST_DECIMALS = 6;

export interface WriteSlicesOptions extends WriteOptions {
  /** Default: both. */
  formats?: readonly ('tif' | 'png')[];
  /** Without a `range`, each figure spans its own slice's values, as echoes fade with depth. */
  figure?: GridPngOptions;
}

/** Writes each slice into a folder as `slice_0.50-1.00m.tif` and `.png`, and returns their paths. */
export async function writeSlices(
  folder: string,
  { slices }: Pick<DepthSlices, 'slices'>,
  { formats = ['tif', 'png'], figure, ...options }: WriteSlicesOptions = {},
): Promise<string[][]> {
  const label = labelFor([slices[0]!.topM, ...slices.map(({ bottomM }) => bottomM)]);
  const width = label(slices.at(-1)!.bottomM).length;
  const paths = slices.map(({ topM, bottomM }) => {
    const [top, bottom] = [topM, bottomM].map((depthM) => label(depthM).padStart(width, '0'));
    return formats.map((format) => join(folder, `slice_${top!}-${bottom!}m.${format}`));
  });
  checkOutputs(paths.flat(), options);
  await mkdir(folder, { recursive: true }).catch((cause: unknown) => {
    const message = 'This folder cannot be made. Check the path, and that you may write there.';
    throw new GprError('cannot-write', message, { file: folder, cause });
  });
  for (const [index, { topM, bottomM, grid }] of slices.entries()) {
    const depths = `${label(topM)} to ${label(bottomM)} m deep`;
    const title = figure?.title === undefined ? depths : `${figure.title}, ${depths}`;
    const look = {
      valueLabel: 'Mean envelope',
      figure: { colorMap: 'magma' as const, ...figure, title },
    };
    for (const path of paths[index]!) await writeGrid(path, grid, { ...options, ...look });
    options.onProgress?.({ done: index + 1, total: slices.length });
  }
  return paths;
}

/** Two decimals, or as many as tell the depths apart. */
function labelFor(depthsM: readonly number[]): (depthM: number) => string {
  let decimals = 2;
  const countDistinct = (): number =>
    new Set(depthsM.map((depthM) => depthM.toFixed(decimals))).size;
  while (decimals < MOST_DECIMALS && countDistinct() < depthsM.length) decimals++;
  return (depthM) => depthM.toFixed(decimals);
}
