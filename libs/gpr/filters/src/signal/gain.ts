import type { Workspace } from '@gpr/kernels';
import { refusal } from '../declare/limits';
import { openVisitor, type Visitor } from '../pipeline/stages';
import { strideOf, type Stream, type Work } from '../pipeline/stream';

const LARGEST_FLOAT = 3.4028234e38;

/** A gain for each sample, which rises with one of the step's parameters. */
export interface GainCurve {
  step: string;
  parameter: string;
  strength: number;
  gainAt: (sample: number, strength: number) => number;
}

/** Multiplies every trace by a curve. An overflow is an error that says how strong it may be. */
export function withGain(input: Stream, curve: GainCurve): Stream {
  const { profile } = input;
  const { samples } = profile;
  let isCleared = false;
  return {
    ...input,
    open(workspace) {
      const { kernels } = workspace;
      const read = input.open(workspace);
      const stride = strideOf(profile);
      const gains = workspace.allocate(stride);
      const values = Array.from({ length: samples }, (_, i) => curve.gainAt(i, curve.strength));
      workspace.floats(gains, samples).set(values);
      const visit = openVisitor({ profile, open: () => read }, workspace);
      const gainsFit = values.every((gain) => gain < LARGEST_FLOAT);
      return function* (firstTrace, traces, into) {
        yield* read(firstTrace, traces, into);
        const isSuspect =
          kernels.applyGain(into, stride, traces, samples, gains) === 1 || !gainsFit;
        // An infinite result is no fault of the gain if the input was infinite already.
        if (isSuspect && !isCleared)
          refuseOverflow(curve, yield* peaksBySample(input, visit, workspace));
        isCleared ||= isSuspect;
      };
    },
  };
}

/** The largest magnitude at each sample, and at least 1, since the gain itself must fit too. */
function* peaksBySample(
  { profile }: Stream,
  visit: Visitor,
  workspace: Workspace,
): Work<Float32Array> {
  const peaks = new Float32Array(profile.samples).fill(1);
  yield* visit(0, profile.traces, (trace) => {
    const values = workspace.floats(trace, profile.samples);
    for (let i = 0; i < values.length; i++) {
      const size = Math.abs(values[i]!);
      if (size > peaks[i]! && size < Infinity) peaks[i] = size;
    }
  });
  return peaks;
}

function refuseOverflow(
  { step, parameter, strength, gainAt }: GainCurve,
  peaks: Float32Array,
): void {
  const fits = (trial: number): boolean =>
    peaks.every((peak, i) => peak * gainAt(i, trial) < LARGEST_FLOAT);
  if (fits(strength)) return;
  const cause = `${step}: with ${parameter} ${strength} the result overflows float32.`;
  if (!fits(0))
    throw refusal(`${cause} The input is already close to that limit: use less gain before it.`);
  let [usable, tooStrong] = [0, strength];
  while (tooStrong - usable > 1e-4) {
    const trial = (usable + tooStrong) / 2;
    if (fits(trial)) usable = trial;
    else tooStrong = trial;
  }
  throw refusal(`${cause} The largest usable ${parameter} is ${Math.floor(usable * 100) / 100}.`);
}
