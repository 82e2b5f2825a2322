import {
  requireSampleInterval,
  type ProfileSource,
  type Radargram,
  type RunOptions,
  type StepCall,
} from '@gpr/core';
import { peakFrequencyMHz } from '../signal/spectrum';
import { bandPass, dewow, powerGain, subset, subtractMeanTrace, timeZero } from '../steps';
import { decayPower } from './decay';

/** Enough traces, spread along the line, for a steady spectrum. */
const SAMPLED_TRACES = 96;
const FEWEST_SAMPLES = 32;
const FEWEST_TRACES = 20;
/** With more than this share of the energy in the mean trace, that is taken for ringing. */
const FLAT_SHARE = 0.4;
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
  const at = firstArrivalNs(steady);
  const clean = bandPass(at === undefined ? steady : timeZero(steady, { at }), band);
  const rings = isMostlyFlat(powerGain(clean, { power: decayPower(clean, window) }), window);
  const power = rounded(decayPower(rings ? subtractMeanTrace(clean) : clean, window));
  return [
    { step: 'dewow', parameters: { window } },
    ...(at === undefined ? [] : [{ step: 'time_zero', parameters: {} }]),
    ...(rings ? [{ step: 'subtract_mean_trace', parameters: {} }] : []),
    { step: 'band_pass', parameters: band },
    { step: 'power_gain', parameters: { power } },
  ];
}

/** Whether bands that are the same in every trace would hide all else below the direct wave. */
function isMostlyFlat(gained: Radargram, directWaveNs: number): boolean {
  if (gained.traces < FEWEST_TRACES || gained.surveyMode === 'gather') return false;
  const energy = ({ data }: Radargram): number => data.reduce((sum, value) => sum + value ** 2, 0);
  const firstSample = Math.min(
    Math.round(directWaveNs / gained.sampleIntervalNs!),
    gained.samples - 1,
  );
  // The lower half is often only noise, which the gain has made strong.
  const below = subset(gained, {
    firstSample,
    lastSample: (firstSample + gained.samples - 1) >> 1,
  });
  return 1 - energy(subtractMeanTrace(below)) / energy(below) > FLAT_SHARE;
}

/** Undefined where time zero is set already, or the first break says nothing about it. */
function firstArrivalNs(sampled: Radargram): number | undefined {
  if (sampled.timeZero || sampled.sampleOffset || sampled.surveyMode === 'gather') return undefined;
  const dropped = sampled.samples - timeZero(sampled).samples;
  return dropped > LATEST_FIRST_BREAK * sampled.samples
    ? undefined
    : dropped * sampled.sampleIntervalNs!;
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
