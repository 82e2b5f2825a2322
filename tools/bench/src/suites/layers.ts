import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { benchmarkProfile, SAMPLE_INTERVAL_NS, TRACES } from '../profile';
import { gpr, race, type Timing } from '../race';
import { atLeast, atMost, shown, type Row } from '../rows';

const POINTS = 1_000_000;
const TRACES_A_FIX = 10;

export function run(folder: string): Row[] {
  const profile = benchmarkProfile(folder);
  const picked = [
    profile,
    '--picks',
    writePicks(folder),
    '--gps',
    writeTrack(folder),
    '--density',
    '0.3',
  ];
  const anchors = [0, TRACES - 1].map((trace) => `${trace}:${Math.round(layerSample(trace))}`);
  const { xyz, csv, stats, pick } = race(
    folder,
    {
      xyz: [...gpr, 'xyz', ...picked, '-o', 'out.xyz'],
      csv: [...gpr, 'xyz', ...picked, '-o', 'out.csv'],
      stats: [...gpr, 'stats', ...picked],
      pick: [...gpr, 'pick', profile, '--through', ...anchors, '--corridor', '12', '-o', 'out.csv'],
    },
    3,
  );
  const lines = readFileSync(join(xyz.folder, 'out.xyz'), 'latin1').split('\n').length - 1;
  return [
    atMost('A million points to .xyz', timeOf(xyz), 3),
    atLeast('Points written', { value: lines / POINTS, unit: 'million' }, 1),
    atMost('A million points to .csv', timeOf(csv), 3),
    atMost('Statistics of a million points', timeOf(stats), 3),
    shown(`Guided picking over ${TRACES} traces`, timeOf(pick)),
  ];
}

function timeOf({ seconds, megabytes }: Timing): { value: number; unit: string; detail: string } {
  return { value: seconds, unit: 's', detail: `${megabytes.toFixed(0)} MB` };
}

/** Where the benchmark profile has its wavy layer. */
function layerSample(trace: number): number {
  return (45 + 8 * Math.sin(trace / 700)) / SAMPLE_INTERVAL_NS;
}

function writePicks(folder: string): string {
  const rows = Array.from({ length: POINTS }, (_, point) => {
    const [layer, trace] = [Math.floor(point / TRACES), point % TRACES];
    return `${trace},${(layerSample(trace) + 20 * layer).toFixed(2)},layer ${layer}\n`;
  });
  const path = join(folder, 'million.csv');
  writeFileSync(path, `trace,sample,layer\n${rows.join('')}`);
  return path;
}

function writeTrack(folder: string): string {
  const rows = Array.from({ length: Math.ceil(TRACES / TRACES_A_FIX) + 1 }, (_, fix) => {
    const [north, west] = [75.6 + fix * 5e-7, 35.9 + fix * 2e-6].map((degrees) =>
      degrees.toFixed(9),
    );
    return `${fix * TRACES_A_FIX + 1} 2024-05-01 12:00:00 ${north!} N ${west!} W 2660.0 M 0.8\n`;
  });
  const path = join(folder, 'track.cor');
  writeFileSync(path, rows.join(''));
  return path;
}
