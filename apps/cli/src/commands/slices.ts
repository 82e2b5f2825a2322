import { profilesAt } from '@gpr/batch';
import { countOf, openProfile, type ProfileFile } from '@gpr/formats';
import { depthSlices, writeSlices, type SliceOptions, type SurveyLine } from '@gpr/layers';
import { Option, type Command } from 'commander';
import { UsageError } from '../failure';
import { addDepthOptions, depthOptions, type DepthFlags } from '../options/depth';
import { addFigureOptions, figureOptions, type FigureFlags } from '../options/figure';
import { addInputOptions, inputOptions, type InputFlags } from '../options/input';
import { numberOption } from '../options/number';
import { addStepOption, withSteps, type StepFlags } from '../options/steps';
import { ProgressLine } from '../progress-line';
import { gridJson, gridText } from '../reports/grid-report';
import { printWarnings } from '../reports/warnings';

type Layout = Pick<
  SliceOptions,
  'from' | 'to' | 'thickness' | 'cell' | 'radius' | 'lineSpacing' | 'along' | 'zigzag'
>;

interface Flags extends Layout, DepthFlags, InputFlags, FigureFlags, StepFlags {
  outDir: string;
  format?: 'tif' | 'png';
  force?: boolean;
  json?: boolean;
}

const EXAMPLES = `
A slice maps the mean envelope between two depths. Lines are placed by their GPS, or with
--line-spacing side by side in the order given.

Examples:
  gpr slices grid --line-spacing 0.2 --velocity 0.1 -s dewow:window=20 --out-dir slices
  gpr slices lines/*.rd3 --velocity 0.1 --from 0.5 --to 2 --thickness 0.25 --out-dir slices`;

export function define(command: Command, interrupted: AbortSignal): void {
  command
    .argument('<files...>', 'the lines of the survey, or a folder of them')
    .requiredOption('--out-dir <dir>', 'the folder for the slices');
  addStepOption(command, 'a step for every line, before its envelope; repeat it for more');
  for (const option of [
    numberOption('--from <m>', 'depth of the top of the first slice (default: 0)'),
    numberOption('--to <m>', 'depth of the bottom of the last (default: the end of the record)'),
    numberOption(
      '--thickness <m>',
      'of a slice (default: all of --from to --to, else about a tenth)',
    ),
    numberOption('--line-spacing <m>', 'lay the lines out in parallel, this far apart'),
    new Option('--along <axis>', 'the axis that parallel lines run along; x unless given').choices([
      'x',
      'y',
    ]),
    new Option('--zigzag', 'every second parallel line was walked backwards'),
    numberOption('--cell <m>', 'cell size (default: about a sixth of the radius)'),
    numberOption('--radius <m>', 'how far from a cell a trace counts (default: 1.5 line spacings)'),
    new Option('--format <format>', 'write only GeoTIFF or only figures').choices(['tif', 'png']),
    new Option('--force', 'replace outputs that exist'),
    new Option('--json', 'print the summary as JSON'),
  ]) {
    command.addOption(option);
  }
  addFigureOptions(addInputOptions(addDepthOptions(command)), 'magma')
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: Flags) => {
      const opened: ProfileFile[] = [];
      const progress = new ProgressLine();
      try {
        await slices(paths, flags, { opened, progress, signal: interrupted });
      } finally {
        progress.clear();
        await Promise.all(opened.map((source) => source.close()));
      }
    });
}

interface Run {
  opened: ProfileFile[];
  progress: ProgressLine;
  signal: AbortSignal;
}

async function slices(paths: string[], flags: Flags, run: Run): Promise<void> {
  const { progress, signal } = run;
  const options = { ...layoutOf(flags), ...(await depthOptions(flags)), signal };
  const result = await depthSlices(await openLines(paths, flags, run), {
    ...options,
    onProgress: ({ done, total }) => progress.show(done / total, 'Reading the lines'),
  });
  const files = await writeSlices(flags.outDir, result, {
    formats: flags.format && [flags.format],
    figure: figureOptions(flags),
    overwrite: flags.force,
    signal,
    onProgress: ({ done, total }) => progress.show(done / total, 'Writing the slices'),
  });
  progress.clear();
  printWarnings(result.warnings);
  const { grid } = result.slices[0]!;
  const listed = result.slices.map(({ topM, bottomM }, index) => ({
    top_meters: topM,
    bottom_meters: bottomM,
    files: files[index]!,
  }));
  if (flags.json) {
    console.log(
      JSON.stringify({ ...gridJson(grid), radius_meters: result.radiusM, slices: listed }),
    );
    return;
  }
  console.log(`Wrote ${countOf(listed.length, 'slice')} of ${gridText(grid)}:`);
  for (const slice of listed) console.log(`  ${slice.files.join('  ')}`);
}

function layoutOf({
  from,
  to,
  thickness,
  cell,
  radius,
  lineSpacing,
  along,
  zigzag,
}: Flags): Layout {
  if (lineSpacing === undefined && (along ?? zigzag) !== undefined) {
    throw new UsageError('--along and --zigzag are for parallel lines. Give --line-spacing M too.');
  }
  return { from, to, thickness, cell, radius, lineSpacing, along, zigzag };
}

async function openLines(
  paths: string[],
  flags: Flags,
  { opened, signal }: Run,
): Promise<SurveyLine[]> {
  const lines: SurveyLine[] = [];
  for (const name of paths.flatMap(profilesAt)) {
    const file = await openProfile(name, { ...inputOptions(flags), headersOnly: true, signal });
    opened.push(file);
    const source = await withSteps(name, file, flags, signal);
    printWarnings(source.warnings, name);
    lines.push({ name, source });
  }
  return lines;
}
