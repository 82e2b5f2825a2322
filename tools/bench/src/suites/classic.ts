import { benchmarkProfile, classicChain, TRACES } from '../profile';
import { baseline, disagreement, gpr, plainCopy, race } from '../race';
import { atLeast, atMost, ratio, shown, type Row } from '../rows';

export function run(folder: string): Row[] {
  return [...toFormat(folder, 'npy', 3), ...toFormat(folder, 'bin', 2), ...variations(folder)];
}

function toFormat(folder: string, extension: string, speedUp: number): Row[] {
  const [input, output] = [benchmarkProfile(folder), `out.${extension}`];
  const command = (path: string): string[] => [
    ...gpr,
    'process',
    path,
    ...classicChain(),
    '-o',
    output,
  ];
  const { ours, numpy } = race(
    folder,
    { ours: command(input), numpy: [...baseline, 'classic', input, output] },
    11,
  );
  const difference = disagreement(ours, numpy, output);
  const { usual, long } = race(
    folder,
    { usual: command(input), long: command(benchmarkProfile(folder, 10 * TRACES)) },
    3,
  );
  const to = `To .${extension}`;
  return [
    atLeast(`${to}: speed against NumPy`, ratio(numpy, ours), speedUp),
    atMost(`${to}: difference from NumPy`, { value: difference, unit: '%' }, 0.001),
    atMost(`${to}: peak memory`, { value: ours.megabytes, unit: 'MB' }, 150),
    atMost(`${to}: time for ten times the traces`, ratio(long, usual), 10),
    atMost(`${to}: peak memory for those`, { value: long.megabytes, unit: 'MB' }, 150),
  ];
}

function variations(folder: string): Row[] {
  const input = benchmarkProfile(folder);
  const { short, long, copy } = race(folder, {
    short: [...gpr, 'process', input, ...classicChain(60), '-o', 'out.npy'],
    long: [...gpr, 'process', input, ...classicChain(2000), '-o', 'out.npy'],
    copy: [...plainCopy, input, 'out.npy'],
  });
  return [
    atMost('Time for a window of 2,000 traces against 60', ratio(long, short), 1.5),
    shown('Time against a plain copy of the same bytes', ratio(short, copy)),
  ];
}
