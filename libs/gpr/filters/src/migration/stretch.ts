import type { Address, Workspace } from '@gpr/kernels';
import { strideOf, type Work } from '../pipeline/stream';
import { POINT_BYTES, VECTOR_BYTES, type Fourier } from '../signal/fourier';

const SAMPLES_IN_A_STRIP = 8;
/**
 * Points of zeros between strips. They stand for wavenumbers below 0, and keep the strips from lying
 * a power of two apart, where they would all compete for the same lines of the cache.
 */
const GAP = 18;

/** A stretch of the line, as long as a transform, that can be turned into wavenumbers and back. */
export class Stretch {
  readonly #workspace: Workspace;
  readonly #fourier: Fourier;
  readonly #samples: number;
  readonly #pitch: number;
  readonly #strips: readonly Address[];
  #start = 0;

  constructor(workspace: Workspace, samples: number, fourier: Fourier) {
    this.#workspace = workspace;
    this.#fourier = fourier;
    this.#samples = samples;
    this.#pitch = (fourier.length + GAP) * POINT_BYTES;
    const count = Math.ceil(samples / SAMPLES_IN_A_STRIP);
    const base = workspace.allocate(GAP * POINT_BYTES + count * this.#pitch) + GAP * POINT_BYTES;
    this.#strips = Array.from({ length: count }, (_, strip) => base + strip * this.#pitch);
  }

  /** Moves it to begin at a trace. What lies beyond either end of the line becomes 0. */
  moveTo(start: number, lineTraces: number): void {
    this.#start = start;
    const [first, end] = this.#clip(0, lineTraces);
    for (const strip of this.#strips) {
      this.#workspace.clear(strip, strip + (first - start) * POINT_BYTES);
      this.#workspace.clear(strip + (end - start) * POINT_BYTES, strip + this.#pitch);
    }
  }

  /** Copies in those of a chunk's traces that belong to it. */
  take(chunk: Address, firstTrace: number, traces: number): void {
    const [first, end] = this.#clip(firstTrace, firstTrace + traces);
    if (first >= end) return;
    const stride = strideOf({ samples: this.#samples });
    const [to, from] = [this.#point(first - this.#start), chunk + (first - firstTrace) * stride];
    this.#workspace.kernels.toStrips(to, this.#pitch, from, stride, end - first, this.#samples);
  }

  copyOut(firstTrace: number, traces: number, into: Address): void {
    const stride = strideOf({ samples: this.#samples });
    const from = this.#point(firstTrace - this.#start);
    this.#workspace.kernels.fromStrips(from, this.#pitch, into, stride, traces, this.#samples);
  }

  *toWavenumbers(): Work {
    for (const strip of this.#strips) {
      this.#fourier.forward(strip);
      this.#workspace.kernels.partSignals(strip, this.#fourier.length, false);
      yield;
    }
  }

  /** Without scaling: the traces come back as many times stronger as the stretch is long. */
  *toTraces(): Work {
    for (const strip of this.#strips) {
      this.#workspace.kernels.partSignals(strip, this.#fourier.length, true);
      this.#fourier.inverse(strip);
      yield;
    }
  }

  /** Writes four wavenumbers, from `first` on, as one point in each row of a panel. */
  gather(first: number, panel: Address, rowBytes: number): void {
    this.#move(this.#workspace.kernels.gatherTime, first, panel, rowBytes);
  }

  /** The inverse of {@link gather}. */
  scatter(first: number, panel: Address, rowBytes: number): void {
    this.#move(this.#workspace.kernels.scatterTime, first, panel, rowBytes);
  }

  /** Multiplies what is flat, at wavenumber 0. */
  scaleFlat(factor: number): void {
    for (const strip of this.#strips) {
      const flat = this.#workspace.floats(strip, SAMPLES_IN_A_STRIP);
      flat.set(flat.map((value) => value * factor));
    }
  }

  #move(
    kernel: Workspace['kernels']['gatherTime'],
    first: number,
    panel: Address,
    rowBytes: number,
  ): void {
    const mirror = this.#point(this.#fourier.length - first);
    kernel(panel, rowBytes, this.#point(first), POINT_BYTES, this.#pitch, this.#samples);
    kernel(panel + VECTOR_BYTES, rowBytes, mirror, -POINT_BYTES, this.#pitch, this.#samples);
  }

  #point(index: number): Address {
    return this.#strips[0]! + index * POINT_BYTES;
  }

  #clip(first: number, end: number): [number, number] {
    return [Math.max(first, this.#start), Math.min(end, this.#start + this.#fourier.length)];
  }
}
