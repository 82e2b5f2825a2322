import type { ProfileSource } from '@gpr/core';
import { writeWhole, type WriteOptions } from '@gpr/formats';
import type { GridPngOptions, PngOptions } from '@gpr/render';
import type { Layer, LayerPoint } from '../layer';
import type { GatherAnalysis } from '../velocity/analyze-gather';
import type { Diffraction } from '../velocity/fit-diffraction';
import { checkOutput } from './output-kinds';

/** Draws a semblance panel, with its events marked, as a `.png`. */
export async function writeSemblanceFigure(
  path: string,
  { panel, events, windowNs }: GatherAnalysis,
  options: WriteOptions & { figure?: GridPngOptions } = {},
): Promise<void> {
  checkOutput('figure', path, options);
  const { renderGridFigure } = await import('@gpr/render');
  const [[left, right], [top, bottom]] = [edgesOf(panel.velocities), edgesOf(panel.timesNs)];
  const grid = {
    columns: panel.velocities.length,
    rows: panel.timesNs.length,
    values: panel.values,
    x: { label: 'Velocity (m/ns)', left, right },
    y: { label: 'Zero-offset time (ns)', top, bottom },
    valueLabel: 'Semblance',
  };
  const points = events.map(({ velocity, timeNs }) => ({ x: velocity, y: timeNs }));
  const bytes = await renderGridFigure(grid, {
    caption: `Window of ${Number(windowNs.toPrecision(3))} ns`,
    overlays: points.length > 0 ? [{ shape: 'points', name: 'Events', points }] : [],
    ...options.figure,
  });
  await writeWhole(path, bytes, options);
}

/** Draws the part of a profile around a diffraction, with the picks and their fit, as a `.png`. */
export async function writeDiffractionFigure(
  path: string,
  source: ProfileSource,
  { picks, fit }: { picks: readonly LayerPoint[]; fit: Diffraction },
  options: WriteOptions & { figure?: PngOptions } = {},
): Promise<void> {
  checkOutput('figure', path, options);
  const { applySteps } = await import('@gpr/filters');
  const { renderFigure } = await import('@gpr/render');
  const traces = [...picks, ...fit.curve]
    .map(({ trace }) => Math.floor(trace))
    .sort((a, b) => a - b);
  const margin = Math.ceil((traces.at(-1)! - traces[0]!) / 2);
  const first = Math.max(0, traces[0]! - margin);
  const last = Math.min(source.profile.traces - 1, traces.at(-1)! + margin);
  const part = await applySteps(source, [
    { step: 'subset', parameters: { first_trace: first, last_trace: last } },
  ]);
  const shifted = (name: string, points: readonly LayerPoint[]): Layer => ({
    name,
    points: points.map(({ trace, sample }) => ({ trace: trace - first, sample })),
  });
  const label = `${fit.velocity.toFixed(4)} m/ns, ${fit.depthM.toFixed(2)} m deep`;
  const layers = [shifted(label, fit.curve), shifted('Picks', picks)];
  const bytes = await renderFigure(part, { layers, signal: options.signal, ...options.figure });
  await writeWhole(path, bytes, options);
}

/** The outer edges of evenly spaced cells. */
function edgesOf(centres: Float64Array): [number, number] {
  const half = ((centres[1] ?? centres[0]! + 1) - centres[0]!) / 2;
  return [centres[0]! - half, centres.at(-1)! + half];
}
