import type { Profile } from '@gpr/core';
import { defineStep, type Plan } from '../declare/define-step';
import { refusal, timeAxis } from '../declare/limits';
import { flag, number } from '../declare/settings';
import { firstPass, mapTraces, openVisitor } from '../pipeline/stages';
import type { Stream } from '../pipeline/stream';
import { firstBreakPicker, medianOf } from '../signal/first-break';
import { readFrom, shiftAt, snapped } from '../signal/shift';

const USUAL_THRESHOLD = 0.2;

/**
 * Makes the first arrival sample 0, and drops what came before it.
 *
 * @example timeZero(raw, { threshold: 0.25, perTrace: true });
 */
export const timeZero = defineStep({
  name: 'time_zero',
  summary: 'Makes the first arrival sample 0, at a given time or where the signal first breaks.',
  parameters: {
    at: number({
      about: 'Time of the first arrival; without it, the first break is picked',
      unit: 'ns',
      min: 0,
    }),
    threshold: number({
      about: `Share of a trace's largest swing that marks its first break; ${USUAL_THRESHOLD} unless given`,
      above: 0,
      max: 1,
    }),
    perTrace: flag({
      about: "Use each trace's own pick, which removes drift, and not the median",
      default: false,
    }),
  },
  *measure({ at, threshold = USUAL_THRESHOLD }, input, workspace, onProgress) {
    if (at !== undefined) return undefined;
    const { samples, traces } = input.profile;
    const visit = openVisitor(input, workspace);
    const pick = firstBreakPicker(workspace, samples, threshold);
    const picks = new Float64Array(traces);
    yield* firstPass(visit, input.profile, onProgress, (trace, j) => (picks[j] = pick(trace)));
    return picks;
  },
  plan({ at, threshold, perTrace }, input, { measured: picks }) {
    if (at !== undefined && (threshold !== undefined || perTrace)) {
      throw refusal('Give either at, or threshold and per_trace, but not both.');
    }
    if (!picks) return startingAt(input, [at === undefined ? 0 : sampleAt(at, input.profile)]);
    const usual = medianOf(picks);
    if (usual === undefined) throw refusal('No trace has a first break. Give its time with at.');
    return startingAt(
      input,
      perTrace ? Array.from(picks, (pick) => (Number.isNaN(pick) ? usual : pick)) : [usual],
    );
  },
});

function sampleAt(timeNs: number, profile: Profile): number {
  const { dt, offset } = timeAxis(profile);
  const sample = snapped(timeNs / dt - offset);
  if (sample >= 0 && sample <= profile.samples - 1) return sample;
  const [first, last] = [0, profile.samples - 1].map((i) =>
    Number(((offset + i) * dt).toPrecision(6)),
  );
  throw refusal(
    `at is ${timeNs} ns, but the profile runs from ${first!} to ${last!} ns. Give a time in between.`,
  );
}

/** Shifts each trace by its pick, or all of them by a single one. */
function startingAt(input: Stream, picks: readonly number[]): Plan {
  const samples = input.profile.samples - Math.ceil(picks.reduce((a, b) => Math.max(a, b)));
  const profile: Profile = {
    ...input.profile,
    samples,
    sampleOffset: undefined,
    headerTimeZeroNs: undefined,
    timeZero: 'first-arrival',
  };
  const pickOf = (trace: number): number => shiftAt(picks, trace);
  return {
    stream: mapTraces(input, profile, (workspace) => (from, to, trace) => {
      readFrom(workspace, from, pickOf(trace), samples, to);
    }),
    movePoint: ({ trace, sample }) => ({ trace, sample: sample - pickOf(trace) }),
  };
}
