import { statisticsRecord, type DepthStatistics, type StatisticsReport } from '@gpr/layers';
import { alignColumns } from './columns';

const MILLIMETRES_PER_GCM2 = 10;

/** The pooled statistics, with each file's under `files`. */
export function statisticsJson({ pooled, files, ground }: StatisticsReport): object {
  return {
    ...statisticsRecord(pooled),
    velocity: ground.velocity ?? null,
    velocity_description: ground.description,
    files: files.map(({ name, layers, statistics }) => ({
      path: name,
      layers,
      ...statisticsRecord(statistics),
    })),
  };
}

/** A table of depths and, given a density, one of water equivalents. */
export function statisticsText({ pooled, files, ground }: StatisticsReport): string {
  const rows = files.map(({ name, layers, statistics }) => ({
    label: layers.length > 1 ? `${name} (${layers.length} layers)` : name,
    statistics,
  }));
  if (rows.length > 1) rows.push({ label: 'All', statistics: pooled });
  const table = (title: string, decimals: number, figuresOf: typeof depthFigures): string => {
    const uncertain = pooled.uncertaintyDepthMeters === undefined ? [] : ['Uncertainty'];
    const heads = ['Mean', 'Std dev', 'Min', 'Max', ...uncertain];
    const cell = (value = NaN): string => (Number.isNaN(value) ? '-' : value.toFixed(decimals));
    return alignColumns([
      [title, 'Points', ...heads],
      ...rows.map(({ label, statistics }) => [
        label,
        String(statistics.totalMeasurements),
        ...figuresOf(statistics).slice(0, heads.length).map(cell),
      ]),
    ]);
  };
  const depths = table('Depth (m)', 4, depthFigures);
  const velocity = `Velocity: ${ground.description}.`;
  if (!ground.sweAt) {
    return `${depths}\n\n${velocity}\nGive --density for the snow water equivalent.`;
  }
  const water = table('Snow water equivalent (g/cm²)', 2, waterFigures);
  const millimetres = (MILLIMETRES_PER_GCM2 * pooled.meanSweGcm2).toFixed(0);
  return `${depths}\n\n${water}\n\n${velocity}\nThe mean is ${millimetres} mm of water.`;
}

function depthFigures(of: DepthStatistics): (number | undefined)[] {
  const { meanDepthMeters, stddevDepthMeters, minDepthMeters, maxDepthMeters } = of;
  return [
    meanDepthMeters,
    stddevDepthMeters,
    minDepthMeters,
    maxDepthMeters,
    of.uncertaintyDepthMeters,
  ];
}

function waterFigures(of: DepthStatistics): (number | undefined)[] {
  return [of.meanSweGcm2, of.stddevSweGcm2, of.minSweGcm2, of.maxSweGcm2, of.uncertaintySweGcm2];
}
