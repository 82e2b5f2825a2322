import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inputMakers } from '../format-inputs';
import { benchmarkProfile, classicChain, TRACES } from '../profile';
import { gpr, race } from '../race';
import { atMost, ratio, type Row } from '../rows';

/** The classic chain from each format, against the same from a `.rd3` of as many bytes. */
export function run(folder: string): Row[] {
  const chain = (input: string): string[] => [
    ...gpr,
    'process',
    input,
    ...classicChain(),
    '-o',
    'out.npy',
  ];
  return Object.entries(inputMakers).flatMap(([name, make]) => {
    const inputs = mkdtempSync(join(folder, 'inputs-'));
    const rd3 = benchmarkProfile(folder);
    const { usual, other } = race(folder, { usual: chain(rd3), other: chain(make(rd3, inputs)) });
    rmSync(inputs, { recursive: true });

    const longInputs = mkdtempSync(join(folder, 'inputs-'));
    const { long } = race(
      folder,
      { long: chain(make(benchmarkProfile(folder, 10 * TRACES), longInputs)) },
      1,
    );
    rmSync(longInputs, { recursive: true });
    const megabytes = Math.max(other.megabytes, long.megabytes);
    return [
      atMost(`From ${name}: time against .rd3`, ratio(other, usual), 1.5),
      atMost(
        `From ${name}: peak memory, up to ten times the size`,
        { value: megabytes, unit: 'MB' },
        150,
      ),
    ];
  });
}
