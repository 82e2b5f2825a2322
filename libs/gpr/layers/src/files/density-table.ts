import { GprError } from '@gpr/core';
import { groundModel, type DensityLayer } from '@gpr/depth';
import {
  metresPerUnitOf,
  parseTable,
  refuseRow,
  requireNoExtraCells,
  type Table,
} from '@gpr/formats/browser';
import { namesFound, requireNumbers } from './table-columns';

const NAMES = ['top', 'bottom', 'thickness', 'depth', 'density'];

export interface DensityTable {
  layers: DensityLayer[];
  warnings: string[];
}

/**
 * Reads densities against depth. Each row is a layer, placed by its `top`, `bottom`, `thickness` or
 * `depth`: its top if the first is 0, else its bottom. Units are m and g/cm³, unless a column's name
 * gives another, such as cm or kg/m³.
 */
export function parseDensityTable(text: string): DensityTable {
  const table = parseTable(
    text,
    NAMES.flatMap((name) => [name, `${name} m`, `${name} cm`]),
  );
  requireNoExtraCells(table);
  const titles = table.names ?? (table.columns === 2 ? ['depth', 'density'] : []);
  const densityColumn = titles.findIndex((title) => /dens|rho|ρ/i.test(title));
  const warnings: string[] = [];
  const tops = topsOf(table, titles, warnings);
  if (densityColumn < 0 || !tops || table.rows === 0) {
    throw new GprError(
      'bad-file',
      'A density table needs rows with a density and a top, bottom, thickness or depth, ' +
        `but this ${namesFound(table)}.`,
    );
  }
  const perUnit = /kg/i.test(titles[densityColumn]!) ? 1000 : 1;
  const layers = Array.from(requireNumbers(table, densityColumn, 'density'), (density, row) => ({
    topM: tops[row]!,
    density: density / perUnit,
  }));
  const heavy = layers.findIndex(({ density }) => density > 1);
  if (heavy >= 0) {
    refuseRow(
      table,
      heavy,
      'the density is over 1 g/cm³. For kg/m³, name the column "density (kg/m3)".',
    );
  }
  checkLayers(layers);
  return { layers, warnings };
}

function topsOf(table: Table, titles: readonly string[], warnings: string[]): number[] | undefined {
  const lengths = (pattern: RegExp): number[] | undefined => {
    const column = titles.findIndex((title) => pattern.test(title) && !/dens/i.test(title));
    if (column < 0) return undefined;
    const unitM = metresPerUnitOf(titles[column]!);
    return Array.from(requireNumbers(table, column, 'depth'), (length) => length * unitM);
  };
  const tops = lengths(/top|^from/i);
  if (tops) return tops;
  let sum = 0;
  const bottoms = lengths(/bottom|base/i) ?? lengths(/thick/i)?.map((length) => (sum += length));
  const depths = bottoms ?? lengths(/depth/i);
  if (!depths || (!bottoms && depths[0] === 0)) return depths;
  if (!bottoms) {
    warnings.push(
      'The first depth is not 0, so each is read as the bottom of its layer. ' +
        'Name the column "top" or "bottom" to settle it.',
    );
  }
  const unordered = depths.findIndex((depth, row) => depth <= (depths[row - 1] ?? 0));
  if (unordered >= 0) {
    refuseRow(
      table,
      unordered,
      'the layer is not below the last. List them from the surface down.',
    );
  }
  return [0, ...depths];
}

/** What would be wrong usage in an argument is a fault of the file here. */
function checkLayers(layers: readonly DensityLayer[]): void {
  try {
    groundModel({ density: layers });
  } catch (error) {
    throw new GprError('bad-file', (error as Error).message, { cause: error });
  }
}
