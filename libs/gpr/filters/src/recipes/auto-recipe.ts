import {
  requireSampleInterval,
  sourceOf,
  type ProfileSource,
  type Radargram,
  type RunOptions,
  type StepCall,
} from '@gpr/core';
import { applySteps } from '../apply-steps';
import type { CountOrPercent } from '../declare/settings';
import { peakFrequencyMHz } from '../signal/spectrum';
import { bandPass, dewow, powerGain, subset, subtractMeanTrace, timeZero } from '../steps';
import { decayPower } from './decay';

/** Enough traces, spread along the line, for a steady spectrum. */
const SAMPLED_TRACES = 96;
const FEWEST_SAMPLES = 32;
const FEWEST_TRACES = 20;
/** With more than this share of the energy in the mean trace, that is taken for ringing. */
const FLAT_SHARE = 0.4;
const RUNNING_MEAN = { windowLength: '20%' } as const;
/** A first break later than this share of the trace is a reflector, and not the direct wave. */
const LATEST_FIRST_BREAK = 0.35;

/**
 * Steps for a sound first look, with settings from the profile's own spectrum and decay: dewow, time
 * zero, band-pass and gain, and background removal where flat bands would hide the rest.
 *
 * @example const filtered = await applySteps(source, await autoRecipe(source));
 */
export async function autoRecipe(
  source: ProfileSource,
  { signal }: Pick<RunOptions, 'signal'> = {},
): Promise<StepCall[]> {
  const { profile } = source;
  const nyquist = 500 / requireSampleInterval(profile, 'The automatic recipe');
  if (profile.elevationAxis) return [];
  const sampled = await sampleTraces(source, signal);
  const frequency = profile.samples < FEWEST_SAMPLES ? undefined : peakFrequencyMHz(sampled);
  if (frequency === undefined) return [{ step: 'dc_shift' }];

  const window = rounded(2000 / frequency);
  const band = {
    low: rounded(frequency / 3),
    high: rounded(Math.min(2.5 * frequency, 0.9 * nyquist)),
  };
  const steady = dewow(sampled, { window });
  const at = await firstArrivalNs(steady, 1000 / frequency);
  const clean = bandPass(at === undefined ? steady : timeZero(steady, { at }), band);
  const background = backgroundOf(powerGain(clean, { power: decayPower(clean, window) }), window);
  const power = rounded(
    decayPower(background ? subtractMeanTrace(clean, background) : clean, window),
  );
  const parameters = background?.windowLength ? { window_length: background.windowLength } : {};
  return [
    { step: 'dewow', parameters: { window } },
    ...(at === undefined ? [] : [{ step: 'time_zero', parameters: {} }]),
    ...(background ? [{ step: 'subtract_mean_trace', parameters }] : []),
    { step: 'band_pass', parameters: band },
    { step: 'power_gain', parameters: { power } },
  ];
}

/** The mean to subtract, where flat bands would hide all else below the direct wave. */
function backgroundOf(
  gained: Radargram,
  directWaveNs: number,
): { windowLength?: CountOrPercent } | undefined {
  if (gained.traces < FEWEST_TRACES || gained.surveyMode === 'gather') return undefined;
  const firstSample = Math.min(
    Math.round(directWaveNs / gained.sampleIntervalNs!),
    gained.samples - 1,
  );
  // The lower half is often only noise, which the gain has made strong.
  const below = subset(gained, {
    firstSample,
    lastSample: (firstSample + gained.samples - 1) >> 1,
  });
  const isMostlyFlat = (before: Radargram, after: Radargram): boolean =>
    1 - energy(after) / energy(before) > FLAT_SHARE;
  const rest = subtractMeanTrace(below);
  if (!isMostlyFlat(below, rest)) return undefined;
  // Ringing changes with the ground under the antenna, and then outlives the total mean.
  return isMostlyFlat(rest, subtractMeanTrace(rest, RUNNING_MEAN)) ? RUNNING_MEAN : {};
}

function energy({ data }: Radargram): number {
  return data.reduce((sum, value) => sum + value ** 2, 0);
}

/** Undefined where time zero is set already, or the first break says nothing about it. */
async function firstArrivalNs(sampled: Radargram, periodNs: number): Promise<number | undefined> {
  const { sampleOffset, surveyMode, samples, traces, sampleIntervalNs } = sampled;
  if (sampled.timeZero || sampleOffset || surveyMode === 'gather') return undefined;
  const { movePoint } = await applySteps(sourceOf(sampled), [
    { step: 'time_zero', parameters: { per_trace: true } },
  ]);
  const breaks = Float64Array.from(
    { length: traces },
    (_, trace) => -movePoint({ trace, sample: 0 })!.sample,
  ).sort();
  const quantileNs = (share: number): number =>
    breaks[Math.floor(share * traces)]! * sampleIntervalNs!;
  // In a gather that does not say it is one, the median would cut off the near traces' arrivals.
  const wanders = quantileNs(0.75) - quantileNs(0.25) > periodNs;
  const isLate = quantileNs(0.5) > LATEST_FIRST_BREAK * samples * sampleIntervalNs!;
  return wanders || isLate ? undefined : quantileNs(0.5);
}

/** Gaps become 0, so that one cannot spoil the averages. */
async function sampleTraces(
  source: ProfileSource,
  signal: AbortSignal | undefined,
): Promise<Radargram> {
  const { samples, traces: total } = source.profile;
  const traces = Math.min(total, SAMPLED_TRACES);
  const data = new Float32Array(traces * samples);
  for (let j = 0; j < traces; j++) {
    const firstTrace = Math.floor(((j + 0.5) * total) / traces);
    for await (const block of source.blocks({ firstTrace, traces: 1, signal }))
      data.set(block.data, j * samples);
  }
  return {
    ...source.profile,
    traces,
    data: data.map((value) => (Number.isFinite(value) ? value : 0)),
  };
}

/** Two digits are as many as these estimates have, and are easy to type again. */
function rounded(value: number): number {
  return Number(value.toPrecision(2));
}
