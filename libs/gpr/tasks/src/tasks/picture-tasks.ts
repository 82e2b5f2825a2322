import type { TaskDefinition } from '@tasks/registry';
import { readingInputs } from '../profiles/reading';
import { depthFiles, depthInputs, depthOptions, hasVelocity } from './depth-inputs';
import { figureInputs, figureOptions } from './figure-inputs';
import { points, pointsOf, positive } from './number-inputs';
import { inputProfile, profileInputs } from './profile-inputs';
import { radarTask } from './radar-task';
import { outputFile, outputLocation, overwrite, runOptions } from './writing';

export function pictureTasks(): TaskDefinition[] {
  return [
    radarTask('Layer', {
      name: 'pick_layer',
      description: 'Follows a reflector through some points, and writes it as a layer.',
      inputs: {
        ...profileInputs,
        through: {
          ...points,
          required: true,
          description: 'Two or more [trace, sample] pairs on the reflector, from 0.',
        },
        follow: {
          type: 'STRING',
          choiceList: ['peak', 'trough', 'envelope'],
          foldCase: true,
          description: 'Default: peak.',
        },
        corridor: {
          ...positive,
          unit: 'ns',
          description: 'How far picks may stray from those points.',
        },
        stiffness: { type: 'DOUBLE', min: 0, description: 'The cost of a step of one sample.' },
        layer: { type: 'STRING', default: 'layer', description: "The layer's name." },
        output_location: {
          ...outputLocation,
          autoExtension: '.csv',
          description: '.csv, or ENVI .xml.',
        },
        overwrite,
        ...readingInputs,
      },
      outputs: {
        output_file: outputFile,
        total_measurements: { type: 'ULONG', required: true, description: 'Points picked.' },
      },
      async run(inputs, context) {
        const { pickLayer, writeLayers } = await import('@gpr/layers');
        const { follow, corridor, stiffness, output_location: path, overwrite } = inputs;
        const through = pointsOf(inputs.through);
        const { source, files } = await inputProfile(inputs, context);
        const options = { through, follow, corridor, stiffness, ...runOptions(context, 'Picking') };
        const picked = await pickLayer(source, options);
        picked.warnings.forEach(context.warn);
        await writeLayers(path, [{ name: inputs.layer, points: picked.points }], {
          overwrite,
          inputs: files,
          signal: context.signal,
        });
        return { output_file: path, total_measurements: picked.points.length };
      },
    }),

    radarTask('Figure', {
      name: 'render_profile',
      description: 'Draws a profile with labelled axes and a colour bar.',
      inputs: {
        ...profileInputs,
        roi_file: { type: 'ENVIURI', description: 'Layers to draw, picked on this very profile.' },
        ...figureInputs,
        contrast: { ...positive, description: 'Above 1 shows weaker echoes.' },
        ...depthInputs,
        output_location: { ...outputLocation, autoExtension: '.png', description: 'A .png file.' },
        overwrite,
        ...readingInputs,
      },
      outputs: { output_file: outputFile },
      async run(inputs, context) {
        const { writeFigure } = await import('@gpr/render');
        const { roi_file, contrast, output_location: path, overwrite } = inputs;
        const { source, files } = await inputProfile(inputs, context);
        const picks = roi_file && (await (await import('@gpr/layers')).readLayers(roi_file));
        if (picks) picks.warnings.forEach(context.warn);
        await writeFigure(path, source, {
          ...{ contrast, overwrite, ...figureOptions(inputs), ...runOptions(context, 'Drawing') },
          depth: hasVelocity(inputs) ? await depthOptions(inputs, context) : undefined,
          layers: picks ? picks.layers : undefined,
          inputs: [...files, ...depthFiles(inputs), ...(roi_file ? [roi_file] : [])],
        });
        return { output_file: path };
      },
    }),
  ];
}
