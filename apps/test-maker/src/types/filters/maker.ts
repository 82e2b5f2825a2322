import { collect, sourceOf, type Profile, type Radargram } from '@gpr/core';
import { applySteps, parseStep } from '@gpr/filters';
import { synthesise, type Synthetic } from './shapes';

export interface Input {
  /** The traces, written out or described. */
  data: number[][] | Synthetic;
  /** The rest of the profile. Samples are 0.1 ns apart unless it says otherwise. */
  profile?: Partial<Profile>;
  /** As the command line writes them. */
  steps: string[];
  /** Gives only where the result is largest, in place of all its values. */
  onlyPeak?: true;
}

export interface Result {
  data?: number[][];
  peak?: { trace: number; sample: number; value: number };
  profile: Omit<Profile, 'history'>;
  warnings: readonly string[];
}

export const tolerance = { absolute: 1e-6, relative: 1e-6 };

export async function run({ data, profile, steps, onlyPeak }: Input): Promise<Result> {
  const raw = build(data, { sampleIntervalNs: 0.1, ...profile });
  const source = await applySteps(sourceOf(raw), steps.map(parseStep));
  const { data: values, history, ...result } = await collect(source);
  const { samples, traces } = result;
  const described = { profile: result, warnings: source.warnings };
  if (onlyPeak) {
    let at = 0;
    for (let k = 1; k < values.length; k++) if (values[k]! > values[at]!) at = k;
    return {
      peak: { trace: Math.floor(at / samples), sample: at % samples, value: values[at]! },
      ...described,
    };
  }
  return {
    data: Array.from({ length: traces }, (_, j) => [
      ...values.subarray(j * samples, (j + 1) * samples),
    ]),
    ...described,
  };
}

function build(data: Input['data'], profile: Partial<Profile>): Radargram {
  if (!Array.isArray(data)) return synthesise(data, profile);
  return {
    ...profile,
    data: Float32Array.from(data.flat()),
    samples: data[0]!.length,
    traces: data.length,
  };
}
