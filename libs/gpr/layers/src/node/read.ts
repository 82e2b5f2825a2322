import { GprError } from '@gpr/core';
import { countOf, openProfile, readFileBytes, readText, type OpenOptions } from '@gpr/formats';
import { parseDensityTable, type DensityTable } from '../files/density-table';
import { parseMapPoints } from '../files/map-points';
import { parseLayers } from '../files/parse-layers';
import { checkLayersFit, selectLayers, type LayerSet } from '../layer';
import type { MapPoint } from '../maps/grid-points';
import { inFile } from '../in-file';
import { countPoints, type PickedProfile } from '../survey/picked-profile';

/** Reads a layer file: CSV, or ENVI regions in any form. `layer` narrows it to one by name. */
export async function readLayers(
  path: string,
  { layer }: { layer?: string } = {},
): Promise<LayerSet> {
  const set = await parseLayers(await readFileBytes(path), { file: path });
  const layers = selectLayers(set.layers, layer, path);
  if (countPoints(layers) > 0) return { ...set, layers };
  throw new GprError('bad-file', 'That layer has no points. Choose another.', { file: path });
}

export interface ReadPickedOptions extends OpenOptions {
  /** Only the layer with this name. */
  layer?: string;
}

export interface PickedFiles {
  picked: PickedProfile[];
  /** Every file that was read, which no output may replace. */
  files: string[];
  warnings: string[];
}

/**
 * Pairs profiles with as many layer files, in order, and checks that each fits. No amplitudes are read.
 *
 * @example
 * const { picked } = await readPickedProfiles(['line7.rd3'], ['line7.csv']);
 * layerStatistics(picked, { density: 0.3 }).pooled.meanSweGcm2;
 */
export async function readPickedProfiles(
  profilePaths: readonly string[],
  layerPaths: readonly string[],
  options: ReadPickedOptions = {},
): Promise<PickedFiles> {
  if (profilePaths.length !== layerPaths.length) {
    throw new GprError(
      'bad-parameter',
      `Got ${countOf(profilePaths.length, 'profile')} but ${countOf(layerPaths.length, 'layer file')}. ` +
        'Give one layer file for each profile, in the same order.',
    );
  }
  const result: PickedFiles = { picked: [], files: [...layerPaths], warnings: [] };
  for (const [index, name] of profilePaths.entries()) {
    options.signal?.throwIfAborted();
    const source = await openProfile(name, { ...options, headersOnly: true });
    await source.close();
    const file = layerPaths[index]!;
    const set = await readLayers(file, options);
    checkLayersFit(set, source.profile, { file, profileName: name });
    result.picked.push({ name, profile: source.profile, layers: set.layers });
    result.files.push(...source.files);
    result.warnings.push(...source.warnings.map((warning) => `${name}: ${warning}`));
  }
  return result;
}

/** Reads densities against depth; see {@link parseDensityTable}. */
export async function readDensityTable(path: string): Promise<DensityTable> {
  const text = await readText(path);
  const { layers, warnings } = inFile(path, () => parseDensityTable(text));
  return { layers, warnings: warnings.map((warning) => `${path}: ${warning}`) };
}

/** The points of one or more XYZ files; see {@link parseMapPoints}. */
export async function readMapPoints(
  paths: readonly string[],
  options: { column?: string } = {},
): Promise<MapPoint[]> {
  let points: MapPoint[] = [];
  for (const path of paths) {
    const text = await readText(path);
    points = points.concat(inFile(path, () => parseMapPoints(text, options)));
  }
  return points;
}
