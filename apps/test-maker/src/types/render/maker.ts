import { amplitudeRange, type ContrastOptions, type ValueRange } from '@gpr/render/browser';

export interface Input extends ContrastOptions {
  values?: number[];
  /** Adds 2,001 values, evenly from the first to the second. */
  ramp?: [number, number];
}

export function run({ values = [], ramp, ...options }: Input): ValueRange {
  const even = ramp
    ? Array.from({ length: 2001 }, (_, k) => ramp[0] + ((ramp[1] - ramp[0]) * k) / 2000)
    : [];
  return amplitudeRange([...values, ...even], options);
}
