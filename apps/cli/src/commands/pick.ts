import { openProfile } from '@gpr/formats';
import { checkOutput, pickLayer, pickTargets, writeLayers, type PickOptions } from '@gpr/layers';
import { Option, type Command } from 'commander';
import { addInputOptions, inputOptions, type InputFlags } from '../options/input';
import { numberOption, pairsOption } from '../options/number';
import { printWarnings } from '../reports/warnings';

interface Flags
  extends InputFlags, Pick<PickOptions, 'through' | 'follow' | 'corridor' | 'stiffness'> {
  output: string;
  layer: string;
  force?: boolean;
  json?: boolean;
}

const EXAMPLES = `
Traces and samples count from 0 in the file given. Filter it first, so that the layer stands out.

Examples:
  gpr pick line7.bin --through 0:212 37744:260 -o line7.csv
  gpr pick line7.bin --through 0:212 9000:305 37744:260 --follow envelope --corridor 3 -o firn.xml`;

export function define(command: Command, interrupted: AbortSignal): void {
  const anchors = pairsOption(
    '--through <trace:sample...>',
    'two or more points on the reflector',
    ['trace', 'sample'],
  );
  command
    .argument('<file>', 'the profile')
    .addOption(anchors.makeOptionMandatory())
    .requiredOption('-o, --output <file>', 'the layer: .csv, or .xml for ENVI')
    .option('--layer <name>', "the layer's name", 'layer')
    .addOption(
      new Option('--follow <target>', 'what to follow').choices(pickTargets).default('peak'),
    )
    .addOption(
      numberOption(
        '--corridor <ns>',
        'how far a pick may be from the line between anchors (default: 5 % of the time window)',
      ),
    )
    .addOption(numberOption('--stiffness <cost>', 'higher gives a smoother layer (default: 0.05)'))
    .option('--force', 'replace an output that exists')
    .option('--json', 'print the summary as JSON');
  addInputOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((path: string, flags: Flags) => pick(path, flags, interrupted));
}

async function pick(path: string, flags: Flags, signal: AbortSignal): Promise<void> {
  const { through, follow, corridor, stiffness, output } = flags;
  const source = await openProfile(path, { ...inputOptions(flags), headersOnly: true });
  try {
    const writing = { overwrite: flags.force, inputs: source.files, signal };
    checkOutput('layers', output, writing);
    const { points, warnings } = await pickLayer(source, {
      through,
      follow,
      corridor,
      stiffness,
      signal,
    });
    printWarnings([...source.warnings, ...warnings], path);
    await writeLayers(output, [{ name: flags.layer, points }], writing);
    const meanConfidence =
      points.reduce((sum, point) => sum + point.confidence!, 0) / points.length;
    console.log(
      flags.json
        ? JSON.stringify({ output, points: points.length, mean_confidence: meanConfidence })
        : `Wrote ${output}: ${points.length} picks, with a mean confidence of ${meanConfidence.toFixed(2)}`,
    );
  } finally {
    await source.close();
  }
}
