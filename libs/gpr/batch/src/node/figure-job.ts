import type { Profile, ProfileSource, RunOptions } from '@gpr/core';
import { depthScale } from '@gpr/depth';
import { describeStep, type ProcessedSource } from '@gpr/filters';
import { checkLayersFit, readLayers, type Layer } from '@gpr/layers';
import { writeFigure } from '@gpr/render';
import { basename } from 'node:path';
import { shownInputs, type Job } from '../job';

/** Reads and checks all that a job's figure needs, and returns the function that writes it. */
export async function prepareFigure(
  job: Job,
  input: Profile,
  result: ProfileSource,
  movePoint: ProcessedSource['movePoint'],
): Promise<(run: RunOptions) => Promise<{ warnings: readonly string[] }>> {
  const { output, picks, figure = {}, overwrite } = job;
  const { profile } = result;
  const title = shownInputs(job)
    .map((path) => basename(path))
    .join(' + ');
  const depth = figure.depth && depthScale(profile, figure.depth);
  const notes = [depth?.ground.description, profile.history?.map(describeStep).join('   ')];
  const { layers, warnings } = await layersIn(picks, input, title);
  const options = {
    title,
    caption: notes.filter(Boolean).join('   ·   '),
    layers: layers.map((layer) => ({
      ...layer,
      points: layer.points.flatMap((point) => movePoint(point) ?? []),
    })),
    ...figure,
    overwrite,
  };
  return async (run) => {
    await writeFigure(output, result, { ...options, ...run });
    return { warnings: [...warnings, ...(depth?.warnings ?? [])] };
  };
}

async function layersIn(
  files: readonly string[],
  profile: Profile,
  profileName: string,
): Promise<{ layers: Layer[]; warnings: string[] }> {
  const warnings: string[] = [];
  const layers: Layer[] = [];
  for (const file of files) {
    const set = await readLayers(file);
    checkLayersFit(set, profile, { file, profileName });
    layers.push(...set.layers);
    warnings.push(...set.warnings);
  }
  return { layers, warnings };
}
