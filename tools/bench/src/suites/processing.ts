import { benchmarkProfile, TRACE_SPACING_M, TRACES } from '../profile';
import { baseline, disagreement, gpr, race } from '../race';
import { atLeast, atMost, ratio, shown, type Row } from '../rows';

interface Job {
  name: string;
  steps: string[];
  traces: number;
  speedUp: number;
  megabytes?: number;
  /** The most that the outputs may differ, in %, leaving out so many samples at each end. */
  agreement: { percent: number; margin: number };
}

const jobs: Job[] = [
  {
    name: 'standard',
    steps: ['dewow:window=4.6', 'band-pass:low=200,high=900,order=4', 'agc:window=9.1'],
    traces: TRACES,
    speedUp: 6,
    megabytes: 200,
    // SciPy extends the ends of a trace less far.
    agreement: { percent: 0.1, margin: 300 },
  },
  {
    name: 'stolt',
    steps: ['stolt:velocity=0.1'],
    traces: TRACES,
    speedUp: 2,
    megabytes: 600,
    // The baseline interpolates linearly, which weakens late samples by several per cent.
    agreement: { percent: 10, margin: 0 },
  },
  {
    name: 'kirchhoff',
    steps: [`kirchhoff:velocity=0.1,aperture=${256 * TRACE_SPACING_M}`],
    traces: 4096,
    speedUp: 10,
    agreement: { percent: 0.01, margin: 0 },
  },
];

export function run(folder: string): Row[] {
  return jobs.flatMap((job) => measure(folder, job));
}

function measure(
  folder: string,
  { name, steps, traces, speedUp, megabytes, agreement }: Job,
): Row[] {
  const input = benchmarkProfile(folder, traces);
  const args = [...steps.flatMap((step) => ['-s', step]), '-o', 'out.npy'];
  const { ours, scipy, long } = race(
    folder,
    {
      ours: [...gpr, 'process', input, ...args],
      scipy: [...baseline, name, input, 'out.npy'],
      long: [...gpr, 'process', benchmarkProfile(folder, 10 * traces), ...args],
    },
    5,
  );
  const memory = { value: ours.megabytes, unit: 'MB' };
  const difference = disagreement(ours, scipy, 'out.npy', agreement.margin);
  return [
    atLeast(`${name}: speed against SciPy`, ratio(scipy, ours), speedUp),
    atMost(`${name}: difference from SciPy`, { value: difference, unit: '%' }, agreement.percent),
    megabytes
      ? atMost(`${name}: peak memory`, memory, megabytes)
      : shown(`${name}: peak memory`, memory),
    atMost(`${name}: time for ten times the traces`, ratio(long, ours), 12),
    atMost(
      `${name}: memory for those`,
      { value: long.megabytes / ours.megabytes, unit: '×' },
      1.25,
    ),
  ];
}
