import { checkOutput, gridPoints, readXyz, writeGrid, type GridOptions } from '@gpr/layers';
import type { Command } from 'commander';
import { addFigureOptions, figureOptions, type FigureFlags } from '../options/figure';
import { numberOption } from '../options/number';
import { gridJson, gridText } from '../reports/grid-report';
import { printWarnings } from '../reports/warnings';

interface Flags extends GridOptions, FigureFlags {
  output: string;
  column?: string;
  force?: boolean;
  json?: boolean;
}

const EXAMPLES = `
The surface is linear between the points, in UTM or, near a pole, polar stereographic.

Examples:
  gpr grid north.xyz south.xyz --cell 2 -o depth.tif
  gpr grid snow.csv --column swe_gcm2 -o water.png`;

export function define(command: Command, interrupted: AbortSignal): void {
  command
    .argument('<files...>', 'points from gpr xyz: .xyz or .csv')
    .requiredOption('-o, --output <file>', 'a GeoTIFF (.tif) or a map figure (.png)')
    .addOption(numberOption('--cell <m>', 'cell size (default: some hundreds of cells across)'))
    .addOption(
      numberOption(
        '--max-distance <m>',
        'cells further from any point stay empty (default: the usual gap between lines)',
      ),
    )
    .option('--column <name>', 'the CSV column to grid (default: the negated depth)')
    .option('--force', 'replace an output that exists')
    .option('--json', 'print the summary as JSON');
  addFigureOptions(command, 'viridis')
    .addHelpText('after', EXAMPLES)
    .action((paths: string[], flags: Flags) => grid(paths, flags, interrupted));
}

async function grid(paths: string[], flags: Flags, signal: AbortSignal): Promise<void> {
  const { output, column, cell, maxDistance } = flags;
  const writing = { overwrite: flags.force, inputs: paths, signal };
  checkOutput('grid', output, writing);
  const points = await readXyz(paths, { column, onWarning: (text) => printWarnings([text]) });
  const { grid, maxDistanceM, warnings } = await gridPoints(points, { cell, maxDistance });
  printWarnings(warnings);
  await writeGrid(output, grid, { ...writing, valueLabel: column, figure: figureOptions(flags) });
  const reach = Number(maxDistanceM.toPrecision(3));
  console.log(
    flags.json
      ? JSON.stringify({ output, ...gridJson(grid), max_distance_meters: maxDistanceM })
      : `Wrote ${output}: ${gridText(grid)}\nCells over ${reach} m from any point are empty (--max-distance).`,
  );
}
