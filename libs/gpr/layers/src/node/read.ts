import { GprError } from '@gpr/core';
import { countOf, openProfile, readFileBytes, readText, type OpenOptions } from '@gpr/formats';
import { parseDensityTable, type DensityTable } from '../files/density-table';
import { parseXyz, type ParseXyzOptions } from '../files/xyz-table';
import { parseLayers } from '../files/parse-layers';
import { checkLayersFit, type LayerSet } from '../layer';
import type { XyzPoint } from '../maps/grid-points';
import { inFile } from '../in-file';
import type { PickedProfile } from '../survey/picked-profile';

/** Reads a layer file: CSV, or ENVI regions in any form. `layer` narrows it to one by name. */
export async function readLayers(
  path: string,
  { layer }: { layer?: string } = {},
): Promise<LayerSet> {
  return parseLayers(await readFileBytes(path), { file: path, layer });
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
    result.warnings.push(...set.warnings);
  }
  if (options.gps !== undefined && areSeveralLines(result.picked)) {
    result.warnings.push(
      `All the profiles get their positions from ${options.gps}. That is right only for one line.`,
    );
  }
  return result;
}

/** Transects of one line start at different traces of it. */
function areSeveralLines(picked: readonly PickedProfile[]): boolean {
  const whole = picked.filter(({ profile }) => !profile.traceOffset);
  return new Set(whole.map(({ name }) => name)).size > 1;
}

/** Reads a table of densities, each row placed by its `top`, `bottom`, `thickness` or `depth`. */
export async function readDensityTable(path: string): Promise<DensityTable> {
  const text = await readText(path);
  const { layers, warnings } = inFile(path, () => parseDensityTable(text));
  return { layers, warnings: warnings.map((warning) => `${path}: ${warning}`) };
}

/** The points of one or more `.xyz` or `.csv` files, as {@link writeXyz} writes them. */
export async function readXyz(
  paths: readonly string[],
  options: ParseXyzOptions = {},
): Promise<XyzPoint[]> {
  let points: XyzPoint[] = [];
  for (const path of paths) {
    const text = await readText(path);
    const onWarning = (warning: string): void => options.onWarning?.(`${path}: ${warning}`);
    points = points.concat(inFile(path, () => parseXyz(text, { ...options, onWarning })));
  }
  return points;
}
