/** The distinct places of a line's traces. Where the antenna stood still, one has several. */
export class Stations {
  /** Each one's distance in m, rising from 0. */
  readonly distances: number[] = [];
  /** Each one's first trace, and then the number of traces. */
  readonly firstTraces: number[] = [];
  readonly #travelled: Float64Array;

  constructor(travelled: Float64Array) {
    this.#travelled = travelled;
    travelled.forEach((distance, trace) => {
      if (distance === this.distances.at(-1)) return;
      this.distances.push(distance);
      this.firstTraces.push(trace);
    });
    this.firstTraces.push(travelled.length);
  }

  get lengthM(): number {
    return this.distances.at(-1)!;
  }

  get steps(): Float64Array {
    return Float64Array.from(
      this.distances.slice(1),
      (distance, k) => distance - this.distances[k]!,
    );
  }

  /** The distance of a fractional trace. Outside the profile, the nearest step goes on. */
  distanceOf(trace: number): number {
    const from = Math.min(Math.max(Math.floor(trace), 0), this.#travelled.length - 2);
    const [before, after] = [this.#travelled[from]!, this.#travelled[from + 1]!];
    return before + (trace - from) * (after - before);
  }

  /** The last station at or before a distance, and how far it is on towards the next. */
  locate(distance: number): { station: number; share: number } {
    let [station, end] = [0, this.distances.length];
    while (end - station > 1) {
      const middle = (station + end) >>> 1;
      if (this.distances[middle]! <= distance) station = middle;
      else end = middle;
    }
    const [from, to] = [this.distances[station]!, this.distances[station + 1]];
    return { station, share: to === undefined ? 0 : (distance - from) / (to - from) };
  }
}
