// The loops that the processing steps run on, as `assembly/` declares and documents them.

export type FilterKernels = TraceKernels & LaneKernels & FourierKernels & MigrationKernels;

interface TraceKernels {
  suppressNoise: (
    trace: number,
    stride: number,
    traces: number,
    count: number,
    tail: number,
  ) => void;
  subtractTailMean: (
    trace: number,
    stride: number,
    traces: number,
    count: number,
    tail: number,
  ) => void;
  applyGain: (trace: number, stride: number, traces: number, count: number, gains: number) => 0 | 1;
  wholePeak: (trace: number, stride: number, traces: number, count: number) => number;
  slideWholeRun: (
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
  slideRun: (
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
  listPeaks: (trace: number, stride: number, traces: number, count: number, to: number) => void;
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
  toLanes: (lanes: number, first: number, stride: number, traces: number, count: number) => void;
  fromLanes: (lanes: number, first: number, stride: number, traces: number, count: number) => void;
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
  toQuad: (
    quad: number,
    step: number,
    first: number,
    stride: number,
    traces: number,
    count: number,
  ) => void;
  fromQuad: (
    quad: number,
    step: number,
    first: number,
    stride: number,
    traces: number,
    count: number,
  ) => void;
  spreadQuad: (to: number, step: number, quad: number, count: number) => void;
  fourier: (
    series: number,
    scratch: number,
    length: number,
    twiddles: number,
    inverse: boolean,
  ) => void;
  mixSpectrum: (to: number, from: number, length: number, factors: number) => void;
}

interface MigrationKernels {
  toStrips: (
    strips: number,
    pitch: number,
    first: number,
    stride: number,
    traces: number,
    count: number,
  ) => void;
  fromStrips: (
    strips: number,
    pitch: number,
    first: number,
    stride: number,
    traces: number,
    count: number,
  ) => void;
  partSignals: (strip: number, length: number, inverse: boolean) => void;
  gatherTime: (series: number, points: number, step: number, pitch: number, count: number) => void;
  scatterTime: (series: number, points: number, step: number, pitch: number, count: number) => void;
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
    pitch: number,
    moveout: number,
    weights: number,
    nearest: number,
    band: number,
  ) => void;
  sumTerms: (
    image: number,
    imagePitch: number,
    rows: number,
    panel: number,
    pitch: number,
    terms: number,
  ) => void;
}
