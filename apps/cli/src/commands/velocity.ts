import type { Profile } from '@gpr/core';
import { fitHyperbola, intervalVelocities, type HyperbolaPick, type Reflector } from '@gpr/depth';
import { openProfile, type ProfileFile, type WriteOptions } from '@gpr/formats';
import {
  analyzeGather,
  checkLayersFit,
  checkOutput,
  fitDiffraction,
  readLayers,
  writeDiffractionFigure,
  writeSemblanceFigure,
  type GatherAnalysisOptions,
  type LayerPoint,
} from '@gpr/layers';
import { Option, type Command } from 'commander';
import { basename } from 'node:path';
import { UsageError } from '../failure';
import { addSurfaceOptions, surfaceOptions } from '../options/depth';
import { addFigureOptions, figureOptions, type FigureFlags } from '../options/figure';
import { addInputOptions, inputOptions, type InputFlags } from '../options/input';
import { numberOption, pairsOption } from '../options/number';
import { addStepOption, withSteps, type StepFlags } from '../options/steps';
import { eventsReport, hyperbolaReport, type Report } from '../reports/velocity-report';
import { printWarnings } from '../reports/warnings';

interface Flags extends InputFlags, FigureFlags, StepFlags, GatherAnalysisOptions {
  through?: LayerPoint[];
  picks?: string;
  layer?: string;
  points?: HyperbolaPick[];
  reflectors?: Reflector[];
  output?: string;
  force?: boolean;
  json?: boolean;
}

const SEMBLANCE_FLAGS = [
  'wave',
  'window',
  'minVelocity',
  'maxVelocity',
  'minSemblance',
  'apex',
  'step',
];

const EXAMPLES = `
With picks it fits a hyperbola. Without, it scans the semblance of a CMP or WARR gather.

Examples:
  gpr velocity line7.bin --through 410:262 460:240 530:281 --first-arrival 35 -o fit.png
  gpr velocity cmp.DT1 --first-offset 1 --first-arrival 58 -o semblance.png
  gpr velocity --points 1.5:26 2:24 2.9:30
  gpr velocity --reflectors 40:0.1 90:0.0894`;

export function define(command: Command, interrupted: AbortSignal): void {
  command
    .argument('[file]', 'a profile with a diffraction, or a gather')
    .option('-o, --output <file>', 'a figure of the fit or the semblance: .png')
    .option('--force', 'replace a figure that exists')
    .option('--json', 'print the result as JSON');
  addMethodOptions(command);
  addFigureOptions(addInputOptions(addSurfaceOptions(command, 'Time zero:')), 'gray or viridis')
    .addHelpText('after', EXAMPLES)
    .action(async (path: string | undefined, flags: Flags) => {
      const report =
        path === undefined ? fromNumbers(flags) : await fromFile(path, flags, interrupted);
      console.log(flags.json ? JSON.stringify(report.json) : report.text);
    });
}

function addMethodOptions(command: Command): void {
  const needFile = [...SEMBLANCE_FLAGS, 'through', 'picks', 'output', 'firstArrival', 'directWave'];
  command
    .optionsGroup('Hyperbola:')
    .addOption(
      pairsOption('--through <trace:sample...>', 'three or more points on it', [
        'trace',
        'sample',
      ]).conflicts([...SEMBLANCE_FLAGS, 'picks']),
    )
    .addOption(
      new Option('--picks <file>', 'the same, from a layer file').conflicts(SEMBLANCE_FLAGS),
    )
    .option('--layer <name>', 'the layer to use in that file')
    .optionsGroup('Semblance:')
    .addOption(
      new Option('--wave <kind>', 'the events to look for; reflection unless given').choices([
        'reflection',
        'direct',
      ]),
    )
    .addOption(
      numberOption('--window <ns>', 'over which traces are compared (default: one period)'),
    )
    .addOption(numberOption('--min-velocity <m/ns>', 'default: 0.03'))
    .addOption(numberOption('--max-velocity <m/ns>', 'default: 0.3'))
    .addOption(
      numberOption('--min-semblance <0..1>', 'what an event must exceed (default: half the best)'),
    )
    .addOption(numberOption('--apex <m>', 'scan a diffraction with its apex at this distance'));
  addStepOption(command, 'a step to apply first; repeat it for more')
    .optionsGroup('Without a file:')
    .addOption(
      pairsOption('--points <m:ns...>', 'fit a hyperbola to distances and times', [
        'distanceM',
        'timeNs',
      ]).conflicts([...needFile, 'reflectors']),
    )
    .addOption(
      pairsOption(
        '--reflectors <ns:m/ns...>',
        'interval velocities from times and rms velocities',
        ['timeNs', 'velocity'],
      ).conflicts(needFile),
    );
}

function fromNumbers({ points, reflectors }: Flags): Report {
  if (points) return hyperbolaReport(fitHyperbola(points), points.length);
  if (reflectors) return eventsReport(intervalVelocities(reflectors));
  throw new UsageError('Give a profile or a gather, or else --points or --reflectors.');
}

async function fromFile(path: string, flags: Flags, signal: AbortSignal): Promise<Report> {
  if (flags.points ?? flags.reflectors) {
    throw new UsageError(
      '--points and --reflectors take no file. For picks on one, use --through.',
    );
  }
  const file = await openProfile(path, inputOptions(flags));
  try {
    const writing = { overwrite: flags.force, inputs: file.files, signal };
    if (flags.output !== undefined) checkOutput('figure', flags.output, writing);
    const job = { path, file, flags, writing };
    const picks = flags.through ?? (await pickedPoints(job));
    return await (picks ? hyperbola(job, picks) : semblance(job, signal));
  } finally {
    await file.close();
  }
}

interface Job {
  path: string;
  file: ProfileFile;
  flags: Flags;
  writing: WriteOptions;
}

async function pickedPoints({
  path,
  file,
  flags,
}: Job): Promise<readonly LayerPoint[] | undefined> {
  if (flags.picks === undefined) return undefined;
  const set = await readLayers(flags.picks, { layer: flags.layer });
  printWarnings(set.warnings);
  checkLayersFit(set, file.profile, { file: flags.picks, profileName: path });
  if (set.layers.length === 1) return set.layers[0]!.points;
  throw new UsageError(
    `${flags.picks}: It has ${set.layers.length} layers. Choose one with --layer NAME.`,
  );
}

async function hyperbola(
  { path, file, flags, writing }: Job,
  picks: readonly LayerPoint[],
): Promise<Report> {
  const fit = fitDiffraction(file.profile, picks, surfaceOptions(flags));
  printWarnings([...file.warnings, ...fit.warnings, ...unknownTimeZero(file.profile, flags)], path);
  if (flags.output !== undefined) {
    const figure = { title: basename(path), ...figureOptions(flags) };
    await writeDiffractionFigure(flags.output, file, { picks, fit }, { ...writing, figure });
  }
  return hyperbolaReport(fit, picks.length);
}

async function semblance(
  { path, file, flags, writing }: Job,
  signal: AbortSignal,
): Promise<Report> {
  const { wave, window, minVelocity, maxVelocity, minSemblance, apex } = flags;
  const scan = { wave, window, minVelocity, maxVelocity, minSemblance, apex };
  const source = await withSteps(path, file, flags, signal);
  const analysis = await analyzeGather(source, { ...scan, ...surfaceOptions(flags), signal });
  printWarnings(
    [...source.warnings, ...analysis.warnings, ...unknownTimeZero(source.profile, flags)],
    path,
  );
  if (flags.output !== undefined) {
    const figure = { title: basename(path), ...figureOptions(flags) };
    await writeSemblanceFigure(flags.output, analysis, { ...writing, figure });
  }
  return eventsReport(analysis.events);
}

/** Instruments start to record before the pulse, so sample 0 is seldom right for a file of theirs. */
function unknownTimeZero(profile: Profile, { firstArrival, wave }: Flags): string[] {
  if (wave === 'direct') return [];
  if ((firstArrival ?? profile.timeZero ?? profile.headerTimeZeroNs) !== undefined) return [];
  return [
    'Times count from sample 0. If the direct wave comes later, the velocity is too low: ' +
      'give --first-arrival SAMPLE.',
  ];
}
