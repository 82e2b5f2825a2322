import { GprError, requireSampleInterval, type Radargram } from '@gpr/core';
import { distanceScale } from '../distance-scale';
import { requireNumber } from '../limits';
import { timeScale, type SurfaceOptions } from '../time-scale';
import type { Reflector } from './interval-velocities';

const MIN_TRACES = 3;

export interface GatherOptions extends SurfaceOptions {
  /** The length in ns over which traces are compared: about one period. */
  window: number;
  /** A reflection follows √(t0² + s²/v²), and a direct wave t0 + s/v. Default: `'reflection'`. */
  wave?: 'reflection' | 'direct';
  /** For a diffraction in an ordinary profile: the distance of its apex, in m. */
  apex?: number;
}

/** How alike the traces are along one curve. */
export interface Coherence {
  /** From 0 to 1. */
  semblance: number;
  /** The sum of the traces on the curve itself. */
  stack: number;
  /** The semblance's denominator, to tell a signal from rounding noise. */
  energy: number;
}

/** A CMP or WARR gather, whose distances are antenna offsets, ready to be summed along trial curves. */
export class Gather {
  readonly intervalNs: number;
  /** In samples. */
  readonly halfWindow: number;
  /** The time of sample 0. */
  readonly startNs: number;
  private readonly offsetsM: Float64Array;
  private readonly sums: Float64Array;

  constructor(
    private readonly radargram: Radargram,
    private readonly options: GatherOptions,
  ) {
    const { samples, traces, elevationAxis } = radargram;
    if (traces < MIN_TRACES || elevationAxis) {
      const message = 'Semblance needs three or more traces, with no topographic correction.';
      throw new GprError('unsupported', message);
    }
    this.intervalNs = requireSampleInterval(radargram, 'Semblance');
    const longest = (samples - 3) * this.intervalNs;
    const rule = `above 0 and shorter than the record, at most ${longest} ns`;
    requireNumber('window', options.window, rule, (ns) => ns > 0 && ns <= longest);
    this.halfWindow = Math.max(1, Math.round(options.window / (2 * this.intervalNs)));
    this.startNs = timeScale(radargram, options).timeAt(0);
    this.offsetsM = offsetsOf(radargram, options);
    this.sums = new Float64Array(2 * this.halfWindow + 1);
  }

  get endNs(): number {
    return this.startNs + (this.radargram.samples - 1) * this.intervalNs;
  }

  /** Whether half the traces hold a curve's whole window. Fewer may agree by chance. */
  holds(timeNs: number, velocity: number): boolean {
    let inside = 0;
    for (const offsetM of this.offsetsM) {
      if (this.windowStart(timeNs, velocity, offsetM) !== undefined) inside++;
    }
    return inside >= this.offsetsM.length / 2;
  }

  /**
   * How far apart two events are, in ns. Direct waves all start together, so they are compared at
   * the middle offset.
   */
  timeBetween(one: Reflector, other: Reflector): number {
    const offsetM = this.options.wave === 'direct' ? this.offsetsM[this.offsetsM.length >>> 1]! : 0;
    const [first, second] = [one, other].map(({ timeNs, velocity }) =>
      this.arrivalNs(timeNs, velocity, offsetM),
    );
    return Math.abs(first! - second!);
  }

  coherence(timeNs: number, velocity: number): Coherence {
    const { sums, halfWindow, offsetsM } = this;
    const { data, samples } = this.radargram;
    sums.fill(0);
    let used = 0;
    let squares = 0;
    for (let trace = 0; trace < offsetsM.length; trace++) {
      const first = this.windowStart(timeNs, velocity, offsetsM[trace]!);
      if (first === undefined) continue;
      // A window that ends exactly on the last sample must not read the one after it.
      const whole = Math.min(Math.floor(first), samples - sums.length - 1);
      const share = first - whole;
      const start = trace * samples + whole;
      let before = data[start]!;
      for (let lag = 0; lag < sums.length; lag++) {
        const after = data[start + lag + 1]!;
        const value = before + share * (after - before);
        sums[lag]! += value;
        squares += value * value;
        before = after;
      }
      used++;
    }
    const energy = used * squares;
    if (used < MIN_TRACES || !(energy > 0)) return { semblance: 0, stack: 0, energy: 0 };
    let power = 0;
    for (let lag = 0; lag < sums.length; lag++) power += sums[lag]! * sums[lag]!;
    return { semblance: power / energy, stack: sums[halfWindow]!, energy };
  }

  private arrivalNs(timeNs: number, velocity: number, offsetM: number): number {
    const across = Math.abs(offsetM) / velocity;
    return this.options.wave === 'direct' ? timeNs + across : Math.sqrt(timeNs ** 2 + across ** 2);
  }

  /** The sample at which a curve's window starts at an offset; undefined if it leaves the record. */
  private windowStart(timeNs: number, velocity: number, offsetM: number): number | undefined {
    const arrivalNs = this.arrivalNs(timeNs, velocity, offsetM);
    const first = (arrivalNs - this.startNs) / this.intervalNs - this.halfWindow;
    return first < 0 || first + this.sums.length > this.radargram.samples ? undefined : first;
  }
}

function offsetsOf(radargram: Radargram, { apex }: GatherOptions): Float64Array {
  const scale = distanceScale(radargram);
  if (!scale) {
    throw new GprError(
      'missing-input',
      'Semblance needs the antenna offsets, which this gather does not state. ' +
        'Give --first-offset M and --trace-spacing M.',
    );
  }
  const distances = new Float64Array(radargram.traces).map((_, trace) => scale.distanceAt(trace));
  if (apex === undefined) return distances;
  requireNumber('apex', apex);
  return distances.map((distance) => 2 * (distance - apex));
}
