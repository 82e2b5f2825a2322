import type { Profile, ProfileSource, RunOptions } from '@gpr/core';
import { depthScale } from '@gpr/depth';
import { formatStep } from '@gpr/filters';
import { writeFigure } from '@gpr/render';
import { basename } from 'node:path';
import type { Job } from '../job';
import { moveLayers } from '../move-layers';

/** Reads and checks all that a job's figure needs, and returns the function that writes it. */
export async function prepareFigure(
  { inputs, output, picks, figure = {}, overwrite }: Job,
  input: Profile,
  result: ProfileSource,
): Promise<(run: RunOptions) => Promise<{ warnings: readonly string[] }>> {
  const { profile } = result;
  const depth = figure.depth && depthScale(profile, figure.depth);
  const notes = [(profile.history ?? []).map(formatStep).join('   '), depth?.ground.description];
  const options = {
    title: inputs.map((path) => basename(path)).join(' + '),
    caption: notes.filter(Boolean).join('   ·   '),
    layers: moveLayers([], input, profile),
    ...figure,
    overwrite,
  };
  return async (run) => {
    await writeFigure(output, result, { ...options, ...run });
    return { warnings: depth?.warnings ?? [] };
  };
}
