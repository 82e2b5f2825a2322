import { makeFolder } from '@gpr/batch';
import { checkOutputs, openProfile } from '@gpr/formats';
import type { DepthStatistics } from '@gpr/layers';
import type { Command } from 'commander';
import { join } from 'node:path';
import { snowpack } from '../demo/snowpack';
import { choices, fileNames, filter, measure, pick, record, type DemoFiles } from '../demo/stages';
import { survey } from '../demo/survey';
import { stepFlags } from '../reports/batch-report';

export function define(command: Command, interrupted: AbortSignal): void {
  command
    .argument('[dir]', 'where to write', 'gpr-demo')
    .option('--force', "replace files of the same names that are not an earlier demo's")
    .addHelpText('after', '\nExample:\n  gpr demo first-look')
    .action((folder: string, { force = false }: { force?: boolean }) =>
      runDemo(folder, force, interrupted),
    );
}

async function runDemo(folder: string, force: boolean, signal: AbortSignal): Promise<void> {
  const paths = Object.entries(fileNames).map(([role, name]) => [role, join(folder, name)]);
  const files = Object.fromEntries(paths) as DemoFiles;
  const writing = { overwrite: force || (await isDemoProfile(files.raw)), signal };
  checkOutputs(Object.values(files), writing);
  makeFolder(folder);
  const { raw, filtered, picks, xyz } = fileNames;

  await record(files, writing);
  console.log(`1. Made a synthetic snow profile with a GPS track: ${files.raw}`);
  console.log(`   Each command below repeats its stage in that folder, given --force.\n`);

  const profile = await filter(files, writing);
  console.log('2. Removed the ringing and noise, and strengthened late echoes.');
  console.log(`   gpr process ${raw} ${stepFlags(choices.steps)} -o ${filtered}\n`);

  const layer = await pick(files, profile, writing);
  const anchors = choices.through.map(({ trace, sample }) => `${trace}:${sample}`).join(' ');
  console.log('3. Followed the base of the snow from two anchors.');
  console.log(
    `   gpr pick ${filtered} --through ${anchors} --corridor ${choices.corridor} -o ${picks}\n`,
  );

  const statistics = await measure(files, { profile, layer }, writing);
  const { density, firstArrival } = choices.depth;
  const depth = `--density ${density} --first-arrival ${firstArrival} --direct-wave`;
  console.log('4. Turned the picks into positions, depths and water equivalent.');
  console.log(`   gpr xyz ${filtered} --picks ${picks} ${depth} -o ${xyz}`);
  console.log(`   gpr stats ${filtered} --picks ${picks} ${depth}\n`);

  console.log(comparison(statistics));
  console.log(`\nOpen ${files.before} and ${files.after} to see the profile.`);
}

/** A second run may replace the first one's files, but nobody else's. */
async function isDemoProfile(path: string): Promise<boolean> {
  const source = await openProfile(path).catch(() => undefined);
  await source?.close();
  return source?.profile.antenna === survey.antenna;
}

function comparison({ meanDepthMeters, meanSweGcm2 }: DepthStatistics): string {
  const { traces, traceSpacingM } = survey;
  const depths = Array.from({ length: traces }, (_, j) => snowpack.baseAt(j * traceSpacingM));
  const trueDepth = depths.reduce((sum, depth) => sum + depth) / traces;
  const trueSwe = 100 * snowpack.densityGcm3 * trueDepth;
  return [
    `Mean snow depth:        ${meanDepthMeters.toFixed(3)} m (the model's is ${trueDepth.toFixed(3)})`,
    `Mean water equivalent:  ${meanSweGcm2.toFixed(1)} g/cm² (the model's is ${trueSwe.toFixed(1)})`,
  ].join('\n');
}
