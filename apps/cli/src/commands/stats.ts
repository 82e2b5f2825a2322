import type { UncertaintyOptions } from '@gpr/depth';
import { layerStatistics } from '@gpr/layers';
import type { Command } from 'commander';
import { addDepthOptions, depthOptions, type DepthFlags } from '../options/depth';
import { addInputOptions, type InputFlags } from '../options/input';
import { numberOption } from '../options/number';
import { addPickedProfiles, readPicked, type PicksFlags } from '../options/picks';
import { statisticsJson, statisticsText } from '../reports/statistics-report';
import { printWarnings } from '../reports/warnings';

interface Flags extends PicksFlags, DepthFlags, InputFlags, UncertaintyOptions {
  json?: boolean;
}

const EXAMPLES = `
Examples:
  gpr stats line7.bin --picks line7.csv --velocity 0.236 --first-arrival 100 --density 0.3
  gpr stats a.rd3 b.rd3 --picks a.xml b.xml --density 0.35 --density-uncertainty 0.03 --json`;

export function define(command: Command, interrupted: AbortSignal): void {
  addPickedProfiles(command)
    .addOption(
      numberOption('--velocity-uncertainty <m/ns>', 'plus or minus, for that of the means'),
    )
    .addOption(numberOption('--density-uncertainty <g/cm3>', 'likewise'))
    .option('--json', "print one object, with each file's statistics under files");
  addInputOptions(addDepthOptions(command))
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: Flags) => {
      const { velocityUncertainty, densityUncertainty } = flags;
      const depth = await depthOptions(flags);
      const { picked } = await readPicked(paths, flags, interrupted);
      const report = layerStatistics(picked, { ...depth, velocityUncertainty, densityUncertainty });
      printWarnings(report.warnings);
      console.log(flags.json ? JSON.stringify(statisticsJson(report)) : statisticsText(report));
    });
}
