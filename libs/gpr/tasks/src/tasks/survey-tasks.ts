import type { PickedFiles } from '@gpr/layers';
import type { InputsOf, TaskContext, TaskDefinition } from '@tasks/registry';
import { openOptions, readingInputs, vetFiles, type Reading } from '../profiles/reading';
import { depthFiles, depthInputs, depthOptions } from './depth-inputs';
import { figureInputs, figureOptions } from './figure-inputs';
import { length } from './number-inputs';
import { radarTask } from './radar-task';
import { outputFile, outputLocation, overwrite } from './writing';

const pickedInputs = {
  gpr_files: { type: 'ENVIURIARRAY', required: true, description: 'The profiles.' },
  roi_files: {
    type: 'ENVIURIARRAY',
    required: true,
    description: 'A layer file for each, in the same order: ENVI regions or CSV.',
  },
  layer: { type: 'STRING', description: 'Only the layer with this name.' },
} as const;

const uncertainty = { type: 'DOUBLE', min: 0, description: 'Plus or minus.' } as const;
// NaN, which is null in JSON, stands for what cannot be computed.
const depth = { type: 'DOUBLE', unit: 'm', required: true, allowNull: true } as const;
const water = { ...depth, unit: 'g/cm²', description: 'NaN without a density.' } as const;

export function surveyTasks(): TaskDefinition[] {
  return [
    radarTask('Layer', {
      name: 'create_xyz_file',
      description: 'Writes the position and depth of each picked point.',
      inputs: {
        ...pickedInputs,
        ...depthInputs,
        output_location: {
          ...outputLocation,
          autoExtension: '.xyz',
          description: '.xyz, .csv or .geojson.',
        },
        overwrite,
        ...readingInputs,
      },
      outputs: {
        output_file: outputFile,
        total_measurements: { type: 'ULONG', required: true, description: 'Points written.' },
      },
      async run(inputs, context) {
        const { locatePoints, writeXyz } = await import('@gpr/layers');
        const options = await depthOptions(inputs, context);
        const { picked, files } = await readPicked(inputs, context);
        const located = locatePoints(picked, options);
        located.warnings.forEach(context.warn);
        const { output_location: path, overwrite } = inputs;
        const read = [...files, ...depthFiles(inputs)];
        await writeXyz(path, located, { overwrite, inputs: read, signal: context.signal });
        return { output_file: path, total_measurements: located.count };
      },
    }),

    radarTask('Layer', {
      name: 'compute_depth_statistics',
      description: 'Gives the depth and snow water equivalent of layers, pooled over all points.',
      inputs: {
        ...pickedInputs,
        ...depthInputs,
        velocity_uncertainty: { ...uncertainty, unit: 'm/ns' },
        density_uncertainty: { ...uncertainty, unit: 'g/cm³' },
        ...readingInputs,
      },
      outputs: {
        total_measurements: { type: 'ULONG', required: true, description: 'Points in all files.' },
        mean_depth_meters: depth,
        stddev_depth_meters: { ...depth, description: 'With n − 1.' },
        min_depth_meters: depth,
        max_depth_meters: depth,
        mean_swe_gcm2: water,
        stddev_swe_gcm2: water,
        min_swe_gcm2: water,
        max_swe_gcm2: water,
        uncertainty_depth_meters: {
          ...depth,
          required: false,
          description: 'Of the mean, if one was given.',
        },
        uncertainty_swe_gcm2: { ...water, required: false, description: 'Likewise.' },
        velocity_description: {
          type: 'STRING',
          required: true,
          description: 'The velocity, and its origin.',
        },
      },
      async run(inputs, context) {
        const { layerStatistics } = await import('@gpr/layers');
        const options = await depthOptions(inputs, context);
        const { picked } = await readPicked(inputs, context);
        const { pooled, ground, warnings } = layerStatistics(picked, {
          ...options,
          velocityUncertainty: inputs.velocity_uncertainty,
          densityUncertainty: inputs.density_uncertainty,
        });
        warnings.forEach(context.warn);
        return {
          total_measurements: pooled.totalMeasurements,
          mean_depth_meters: pooled.meanDepthMeters,
          stddev_depth_meters: pooled.stddevDepthMeters,
          min_depth_meters: pooled.minDepthMeters,
          max_depth_meters: pooled.maxDepthMeters,
          mean_swe_gcm2: pooled.meanSweGcm2,
          stddev_swe_gcm2: pooled.stddevSweGcm2,
          min_swe_gcm2: pooled.minSweGcm2,
          max_swe_gcm2: pooled.maxSweGcm2,
          uncertainty_depth_meters: pooled.uncertaintyDepthMeters,
          uncertainty_swe_gcm2: pooled.uncertaintySweGcm2,
          velocity_description: ground.description,
        };
      },
    }),

    radarTask('Layer', {
      name: 'grid_points',
      description: 'Interpolates located points onto a map grid.',
      inputs: {
        xyz_files: { type: 'ENVIURIARRAY', required: true, description: '.xyz or .csv points.' },
        column: {
          type: 'STRING',
          description: 'The CSV column to grid. Default: the negated depth.',
        },
        cell: { ...length, description: 'Default: some hundreds of cells across.' },
        max_distance: { ...length, description: 'Cells further from any point stay empty.' },
        output_location: {
          ...outputLocation,
          autoExtension: '.tif',
          description: '.tif, or .png for a map.',
        },
        overwrite,
        ...figureInputs,
      },
      outputs: { output_file: outputFile },
      async run(inputs, context) {
        const { xyz_files, column, cell, max_distance, output_location, overwrite } = inputs;
        const { gridPoints, readXyz, writeGrid } = await import('@gpr/layers');
        const points = await readXyz(xyz_files, { column });
        const { grid, warnings } = await gridPoints(points, { cell, maxDistance: max_distance });
        warnings.forEach(context.warn);
        const options = {
          overwrite,
          inputs: xyz_files,
          valueLabel: column,
          figure: figureOptions(inputs),
          signal: context.signal,
        };
        await writeGrid(output_location, grid, options);
        return { output_file: output_location };
      },
    }),
  ];
}

async function readPicked(
  inputs: InputsOf<typeof pickedInputs> & Reading,
  context: TaskContext,
): Promise<PickedFiles> {
  const { readPickedProfiles } = await import('@gpr/layers');
  const { gpr_files, roi_files, layer } = inputs;
  const options = { ...(await openOptions(inputs, context)), layer };
  const read = await readPickedProfiles(gpr_files, roi_files, options);
  await vetFiles(read.files, context);
  read.warnings.forEach(context.warn);
  return read;
}
