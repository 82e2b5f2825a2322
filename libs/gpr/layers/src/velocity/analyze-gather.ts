import {
  collect,
  GprError,
  requireSampleInterval,
  sourceOf,
  type Profile,
  type ProfileSource,
  type Radargram,
  type RunOptions,
  type StepCall,
} from '@gpr/core';
import {
  findReflectors,
  intervalVelocities,
  requirePositive,
  semblancePanel,
  timeScale,
  type FoundReflector,
  type Interval,
  type ReflectorOptions,
  type SemblanceOptions,
  type SemblancePanel,
} from '@gpr/depth';
import { timeZeroWarnings } from '../time-zero-warnings';

/** Gathers have tens or hundreds of traces. More is a profile given by mistake, and takes minutes. */
const MAX_VALUES = 2_000_000;

export interface GatherAnalysisOptions
  extends Omit<SemblanceOptions & ReflectorOptions, 'window'>, RunOptions {
  /** In ns. Default: one period of the antenna, or else of the data. */
  window?: number;
}

export interface GatherAnalysis {
  panel: SemblancePanel;
  /** In order of time, with rms velocities. Reflections have interval velocities and depths too. */
  events: (FoundReflector & Partial<Interval>)[];
  /** As used. */
  windowNs: number;
  warnings: string[];
}

/** Cleans and balances a CMP or WARR gather, scans its semblance and finds the events. */
export async function analyzeGather(
  source: ProfileSource,
  options: GatherAnalysisOptions = {},
): Promise<GatherAnalysis> {
  const { profile } = source;
  if (profile.samples * profile.traces > MAX_VALUES) {
    throw new GprError(
      'over-limit',
      `${profile.traces} traces of ${profile.samples} samples is over the limit of ${MAX_VALUES} ` +
        'values for semblance. Cut the gather out with the subset step.',
    );
  }
  const warnings = [
    ...timeScale(profile, options).warnings,
    ...timeZeroWarnings(profile, options),
    ...modeWarnings(profile, options),
  ];
  const raw = await collect(source, options);
  const window = requirePositive('window', options.window ?? periodOf(raw));
  const gather = balanced(await cleaned(raw, window, options));
  const panel = semblancePanel(gather, { ...options, window });
  const found = findReflectors(gather, panel, { ...options, window });
  const intervals = options.wave === 'direct' ? [] : intervalVelocities(found);
  const events = found.map((event, index) => ({ ...event, ...intervals[index] }));
  if (options.apex !== undefined && events.length === 0) {
    warnings.push(
      'A diffraction shows only near its apex, and half the traces must hold it. ' +
        'Cut those out with -s subset:first-trace=A,last-trace=B.',
    );
  }
  return { panel, events, windowNs: window, warnings };
}

function modeWarnings({ surveyMode }: Profile, { apex }: GatherAnalysisOptions): string[] {
  if (surveyMode === 'gather' || apex !== undefined) return [];
  return [
    'It is not marked as a CMP or WARR gather; its distances are taken as antenna offsets. ' +
      'Confirm that with --first-offset M, or for a diffraction give --apex M.',
  ];
}

/** A sinusoid's steps from sample to sample are 2π/period times as large as its swings. */
function periodOf(radargram: Radargram): number {
  const { antennaFrequencyMHz, data, samples } = radargram;
  if (antennaFrequencyMHz) return 1000 / antennaFrequencyMHz;
  let [swings, steps] = [0, 0];
  for (let start = 0; start < data.length; start += samples) {
    const trace = data.subarray(start, start + samples);
    const mean = trace.reduce((sum, value) => sum + value, 0) / samples;
    for (let sample = 1; sample < samples; sample++) {
      swings += (trace[sample]! - mean) ** 2;
      steps += (trace[sample]! - trace[sample - 1]!) ** 2;
    }
  }
  const period = 2 * Math.PI * Math.sqrt(swings / steps);
  if (period < samples / 2) return period * requireSampleInterval(radargram, 'Semblance');
  throw new GprError('missing-input', 'The gather shows no clear period. Give --window NS.');
}

async function cleaned(
  radargram: Radargram,
  window: number,
  { apex }: GatherAnalysisOptions,
): Promise<Radargram> {
  const steps: StepCall[] = [];
  if (!radargram.history?.some(({ step }) => step === 'dewow'))
    steps.push({ step: 'dewow', parameters: { window: 2 * window } });
  // Around a diffraction, ringing and level layers would pass for fast, coherent events.
  if (apex !== undefined) steps.push({ step: 'subtract_mean_trace' });
  const { applySteps } = await import('@gpr/filters');
  return collect(await applySteps(sourceOf(radargram), steps));
}

/** Gives every trace the same energy, as the nearest offsets would otherwise drown the rest. */
function balanced(radargram: Radargram): Radargram {
  const data = radargram.data.slice();
  for (let start = 0; start < data.length; start += radargram.samples) {
    const trace = data.subarray(start, start + radargram.samples);
    const size = Math.sqrt(trace.reduce((sum, value) => sum + value ** 2, 0)) || 1;
    trace.set(trace.map((value) => value / size));
  }
  return { ...radargram, data };
}
