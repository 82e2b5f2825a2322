import { GprError } from '@gpr/core';
import {
  groundModel,
  meanUncertainty,
  type DepthOptions,
  type GroundModel,
  type UncertaintyOptions,
} from '@gpr/depth';
import { countPoints, timeScaleOf, type PickedProfile } from './picked-profile';

export type StatisticsOptions = DepthOptions & UncertaintyOptions;

/**
 * Depths in m, and snow water equivalents in g/cm² (1 g/cm² is 10 mm of water), which are NaN
 * without a density. Standard deviations divide by n − 1, so are NaN for a single point.
 */
export interface DepthStatistics {
  totalMeasurements: number;
  meanDepthMeters: number;
  stddevDepthMeters: number;
  minDepthMeters: number;
  maxDepthMeters: number;
  meanSweGcm2: number;
  stddevSweGcm2: number;
  minSweGcm2: number;
  maxSweGcm2: number;
  /** Of the means; present when an uncertainty was given. */
  uncertaintyDepthMeters?: number;
  uncertaintySweGcm2?: number;
}

export interface StatisticsReport {
  /** Over all points of all profiles. */
  pooled: DepthStatistics;
  files: { name: string; layers: string[]; statistics: DepthStatistics }[];
  ground: GroundModel;
  warnings: string[];
}

/**
 * Depth and water equivalent of picked layers, pooled and for each profile.
 *
 * @example layerStatistics([{ name: 'line7', profile, layers }], { density: 0.3 }).pooled;
 */
export function layerStatistics(
  picked: readonly PickedProfile[],
  options: StatisticsOptions,
): StatisticsReport {
  const ground = groundModel(options);
  const timesNs = new Float64Array(countPoints(picked.flatMap(({ layers }) => layers)));
  if (timesNs.length === 0) {
    throw new GprError('missing-input', 'The layers have no points. Pick some first.');
  }
  const warnings: string[] = [];
  let filled = 0;
  const files = picked.map((one) => {
    const { timeAt } = timeScaleOf(one, options, warnings);
    const start = filled;
    for (const { points } of one.layers) {
      for (const { sample, trace } of points)
        timesNs[filled++] = Math.max(0, timeAt(sample, trace));
    }
    return {
      name: one.name,
      layers: one.layers.map((layer) => layer.name),
      statistics: summarise(timesNs.subarray(start, filled), ground, options),
    };
  });
  const pooled = files.length === 1 ? files[0]!.statistics : summarise(timesNs, ground, options);
  return { pooled, files, ground, warnings };
}

/** Statistics under the names that tasks and JSON use, such as `mean_depth_meters`. */
export function statisticsRecord(statistics: DepthStatistics): Record<string, number> {
  const entries = Object.entries(statistics) as [string, number][];
  return Object.fromEntries(
    entries.map(([name, value]) => [name.replace(/[A-Z]/g, '_$&').toLowerCase(), value]),
  );
}

function summarise(
  timesNs: Float64Array,
  ground: GroundModel,
  options: StatisticsOptions,
): DepthStatistics {
  const depths = timesNs.map(ground.depthAt);
  const depth = spreadOf(depths);
  const water = spreadOf(ground.sweAt ? depths.map(ground.sweAt) : []);
  const statistics: DepthStatistics = {
    totalMeasurements: timesNs.length,
    meanDepthMeters: depth.mean,
    stddevDepthMeters: depth.stddev,
    minDepthMeters: depth.min,
    maxDepthMeters: depth.max,
    meanSweGcm2: water.mean,
    stddevSweGcm2: water.stddev,
    minSweGcm2: water.min,
    maxSweGcm2: water.max,
  };
  if ((options.velocityUncertainty ?? options.densityUncertainty) === undefined) return statistics;
  const { depthM, sweGcm2 } = meanUncertainty(timesNs, options);
  return { ...statistics, uncertaintyDepthMeters: depthM, uncertaintySweGcm2: sweGcm2 };
}

/** Welford's method, which gives equal values a spread of exactly 0. */
function spreadOf(values: ArrayLike<number>): Record<'mean' | 'stddev' | 'min' | 'max', number> {
  if (values.length === 0) return { mean: NaN, stddev: NaN, min: NaN, max: NaN };
  let [mean, squares, min, max] = [0, 0, Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!;
    const surprise = value - mean;
    mean += surprise / (index + 1);
    squares += surprise * (value - mean);
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return { mean, stddev: Math.sqrt(squares / (values.length - 1)), min, max };
}
