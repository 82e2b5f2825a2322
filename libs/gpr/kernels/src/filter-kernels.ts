// The loops that the processing steps run on, as `assembly/` declares and documents them.

export type FilterKernels = TraceKernels & LaneKernels & FourierKernels & MigrationKernels;

/** Consecutive traces of `count` samples, `stride` bytes apart. */
type Run = [first: number, stride: number, traces: number, count: number];
type Slide = (
  to: number,
  trace: number,
  sum: number,
  entering: number,
  leaving: number,
  stride: number,
  traces: number,
  count: number,
  length: number,
) => void;
/** Copies a run to or from another layout, whose parts are `step` bytes apart. */
type Rearrange = (layout: number, step: number, ...run: Run) => void;

interface TraceKernels {
  suppressNoise: (...values: [...Run, tail: number]) => void;
  subtractTailMean: (...values: [...Run, tail: number]) => void;
  applyGain: (...values: [...Run, gains: number]) => 0 | 1;
  wholePeak: (...run: Run) => number;
  listPeaks: (...values: [...Run, to: number]) => void;
  slideWholeRun: Slide;
  slideRun: Slide;
  blend: (to: number, first: number, second: number, count: number, share: number) => void;
  resample: (to: number, from: number, positions: number, count: number) => void;
  modulus: (trace: number, other: number, count: number) => void;
  peak: (values: number, count: number) => number;
  median: (values: number, count: number, scratch: number) => number;
  slideSum: (sum: number, entering: number, leaving: number, count: number) => void;
  subtractMean: (to: number, trace: number, sum: number, count: number, traces: number) => void;
  storeMean: (to: number, sum: number, count: number, traces: number) => void;
}

interface LaneKernels {
  toLanes: (lanes: number, ...run: Run) => void;
  fromLanes: (lanes: number, ...run: Run) => void;
  subtractWindowMean: (lanes: number, sums: number, count: number, half: number) => void;
  divideByWindowRms: (
    lanes: number,
    sums: number,
    count: number,
    half: number,
    scales: number,
    floor: number,
  ) => void;
  reflectEnds: (lanes: number, count: number, pad: number) => void;
  bandSection: (row: number, count: number, direction: number, a1: number, a2: number) => void;
  scaleLanes: (row: number, count: number, factor: number) => void;
}

interface FourierKernels {
  toQuad: Rearrange;
  fromQuad: Rearrange;
  fourier: (
    series: number,
    scratch: number,
    length: number,
    twiddles: number,
    inverse: boolean,
  ) => void;
  mixSpectrum: (to: number, from: number, length: number, factors: number) => void;
}

type MoveTime = (
  at: number,
  row: number,
  points: number,
  step: number,
  pitch: number,
  count: number,
) => void;

interface MigrationKernels {
  toStrips: Rearrange;
  fromStrips: Rearrange;
  partSignals: (strip: number, length: number, inverse: boolean) => void;
  gatherTime: MoveTime;
  scatterTime: MoveTime;
  weighPoints: (series: number, weights: number, count: number) => void;
  mapFrequencies: (
    series: number,
    scratch: number,
    length: number,
    table: number,
    wavenumber: number,
    binsPerWavenumber: number,
  ) => void;
  listTerms: (
    terms: number,
    rows: number,
    firstRow: number,
    moveout: number,
    weights: number,
    distances: number,
  ) => void;
  listCosines: (
    cosines: number,
    distances: number,
    firstWavenumber: number,
    twiddles: number,
    length: number,
  ) => void;
  sumCurves: (
    panels: number,
    pitch: number,
    count: number,
    firstRow: number,
    rows: number,
    terms: number,
    cosines: number,
    folds: number,
  ) => number;
}
