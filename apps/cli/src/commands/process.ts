import {
  DEFAULT_NAME_PATTERN,
  readRecipe,
  runBatch,
  type BatchOptions,
  type BatchRequest,
} from '@gpr/batch';
import { parseStep } from '@gpr/filters';
import { Option, type Command } from 'commander';
import { UsageError } from '../failure';
import { addDepthOptions, optionalDepthOptions, type DepthFlags } from '../options/depth';
import { addFigureOptions, FIGURE_GROUP, figureOptions, type FigureFlags } from '../options/figure';
import { addInputOptions, inputOptions, type InputFlags } from '../options/input';
import { numberArgument } from '../options/number';
import { addStepOption, type StepFlags } from '../options/steps';
import { BatchReport } from '../reports/batch-report';

interface Flags extends InputFlags, DepthFlags, FigureFlags, StepFlags {
  recipe?: string;
  output?: string;
  outDir?: string;
  name?: string;
  join?: boolean;
  force?: boolean;
  dryRun?: boolean;
  log?: string;
  newLog?: boolean;
  parallel?: number;
  json?: boolean;
  contrast?: number;
  picks?: string[];
}

const EXAMPLES = `
The output's extension chooses its format: .npy, .bin (ENVI), .sgy, .rd7, .rd3, .dt1 or .png.
With no steps, the profile is converted. "gpr steps" lists the steps.

Examples:
  gpr process line7.rd3 --recipe auto -o line7.png
  gpr process line7.rd3 -s subtract-mean-trace:window-length=60 -s dc-removal -o line7.bin
  gpr process season/*.rd3 --recipe line7.bin --out-dir filtered --name 'transect_{n:03}.bin'`;

export function define(command: Command, interrupted: AbortSignal): void {
  addStepOption(command, 'a step; repeat it for more, in order')
    .argument('<files...>', 'profiles to read, or folders of them')
    .option('--recipe <file>', 'steps to run first: a JSON file, an earlier output, or "auto"')
    .option('-o, --output <file>', 'the output, for one input')
    .option('--out-dir <dir>', 'the folder for the outputs of many')
    .option(
      '--name <pattern>',
      `their names, from {stem}, {n}, {n:03} (default: ${DEFAULT_NAME_PATTERN})`,
    )
    .option('--join', 'join the inputs end to end before the steps')
    .option('--force', 'replace outputs that exist')
    .option('--dry-run', 'check everything and show the plan, but write nothing')
    .option('--log <file>', 'append each file, its steps and its outcome to a log')
    .option('--new-log', 'start that log afresh')
    .option(
      '--parallel <threads>',
      'threads, for files or a migration (default: one a core, at most 8)',
      numberArgument,
    )
    .option('--json', 'print each outcome as one object a line');
  addInputOptions(command);
  addFigureOptions(command, 'gray');
  for (const option of [
    new Option('--contrast <factor>', 'above 1 shows weaker echoes (default: 1)')
      .argParser(numberArgument)
      .conflicts('range'),
    new Option('--picks <layers...>', 'layer files to draw, picked on the input'),
  ]) {
    command.addOption(option.helpGroup(FIGURE_GROUP));
  }
  addDepthOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (inputs: string[], flags: Flags) => {
      const request = await requestOf(inputs, flags);
      const report = new BatchReport({ json: flags.json, showSteps: request.auto });
      await report.follow((listeners) =>
        runBatch(request, { ...batchOptions(flags), ...listeners, signal: interrupted }),
      );
    });
}

async function requestOf(inputs: string[], flags: Flags): Promise<BatchRequest> {
  const { output, outDir, name, join, picks, recipe, contrast } = flags;
  const given = (flags.step ?? []).map(parseStep);
  const auto = recipe === 'auto';
  const replayed = recipe === undefined || auto ? [] : await readRecipe(recipe);
  return {
    ...{ inputs, output, outDir, name, join, picks, auto },
    steps: [...replayed, ...given],
    open: inputOptions(flags),
    figure: { ...figureOptions(flags), contrast, depth: await optionalDepthOptions(flags) },
    overwrite: flags.force,
  };
}

function batchOptions({ dryRun, parallel, log, newLog }: Flags): BatchOptions {
  if (newLog && log === undefined) throw new UsageError('--new-log needs --log FILE.');
  return { dryRun, parallel, log: log === undefined ? undefined : { path: log, append: !newLog } };
}
