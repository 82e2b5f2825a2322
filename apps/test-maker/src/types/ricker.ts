interface Ricker {
  /** In ns. */
  arrival: number;
  amplitude: number;
  sampleIntervalNs: number;
  sampleOffset?: number;
}

/** This far from its peak, the wavelet is too small for a float. */
const REACH_NS = 7;

/** Adds a Ricker wavelet of 500 MHz to a trace. */
export function addRicker(trace: Float64Array, wavelet: Ricker): void {
  const { arrival, amplitude, sampleIntervalNs, sampleOffset = 0 } = wavelet;
  const sampleAt = (timeNs: number): number => Math.ceil(timeNs / sampleIntervalNs - sampleOffset);
  const end = Math.min(trace.length, sampleAt(arrival + REACH_NS));
  for (let sample = Math.max(0, sampleAt(arrival - REACH_NS)); sample < end; sample++) {
    const phase = (Math.PI * 0.5 * ((sample + sampleOffset) * sampleIntervalNs - arrival)) ** 2;
    trace[sample]! += amplitude * (1 - 2 * phase) * Math.exp(-phase);
  }
}
