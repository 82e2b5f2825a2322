import { sourceOf, type Radargram } from '@gpr/core';
import { applySteps, parseStep } from '@gpr/filters';
import { openProfile, readRadargram, writeProfile, writeRadargram } from '@gpr/formats';
import {
  layerStatistics,
  locatePoints,
  pickLayer,
  writeLayers,
  writeXyz,
  type DepthStatistics,
  type Layer,
} from '@gpr/layers';
import { writeFigure } from '@gpr/render';
import { rmSync } from 'node:fs';
import { snowpack } from './snowpack';
import { echoSample, FIRST_ARRIVAL, recordSurvey, survey } from './survey';

export const fileNames = {
  raw: 'snow.rd3',
  filtered: 'filtered.bin',
  before: 'before.png',
  after: 'after.png',
  picks: 'base.csv',
  xyz: 'base.xyz',
};

export type DemoFiles = typeof fileNames;

/** What a user would choose for this line. */
export const choices = {
  steps: [
    'subtract-mean-trace',
    'band-pass:low=300,high=1700',
    `time-varying-gain:linear-gain=400,start-sample=${FIRST_ARRIVAL + 1}`,
  ].map(parseStep),
  through: [0, survey.traces - 1].map((trace) => ({
    trace,
    sample: Math.round(echoSample(snowpack.baseAt(trace * survey.traceSpacingM))),
  })),
  corridor: 9,
  depth: { density: snowpack.densityGcm3, firstArrival: FIRST_ARRIVAL, directWave: true },
};

interface Writing {
  overwrite: boolean;
  signal: AbortSignal;
}

export async function record(files: DemoFiles, writing: Writing): Promise<void> {
  await writeRadargram(files.raw, recordSurvey(), writing);
  // An instrument leaves only its own files.
  rmSync(`${files.raw}.gpr.json`);
}

export async function filter(files: DemoFiles, writing: Writing): Promise<Radargram> {
  const raw = await openProfile(files.raw);
  try {
    await writeFigure(files.before, raw, {
      ...writing,
      title: 'Synthetic snow profile, as recorded',
    });
    await writeProfile(files.filtered, await applySteps(raw, choices.steps), writing);
  } finally {
    await raw.close();
  }
  return readRadargram(files.filtered);
}

export async function pick(
  files: DemoFiles,
  filtered: Radargram,
  writing: Writing,
): Promise<Layer> {
  const { through, corridor, depth } = choices;
  const { points } = await pickLayer(sourceOf(filtered), { through, corridor });
  const layer = { name: 'Base of snow', points };
  await writeLayers(files.picks, [layer], writing);
  const title = 'Synthetic snow profile, filtered and traced';
  await writeFigure(files.after, sourceOf(filtered), { ...writing, title, depth, layers: [layer] });
  return layer;
}

export async function measure(
  files: DemoFiles,
  { profile, layer }: { profile: Radargram; layer: Layer },
  writing: Writing,
): Promise<DepthStatistics> {
  const picked = [{ name: files.filtered, profile, layers: [layer] }];
  await writeXyz(files.xyz, locatePoints(picked, choices.depth), writing);
  return layerStatistics(picked, choices.depth).pooled;
}
