import type { ColorMapName } from '@gpr/render';
import type { TaskDefinition } from '@tasks/registry';
import { readingInputs } from '../profiles/reading';
import { depthInputs, depthOptions, hasVelocity } from './depth-inputs';
import { inputProfile, profileInputs } from './profile-inputs';
import { radarTask } from './radar-task';
import { outputFile, outputLocation, overwrite, runOptions } from './writing';

const positive = { type: 'DOUBLE', min: 0, inclusiveMin: false } as const;
const pixels = { type: 'LONG', min: 1, testExact: true, description: 'In pixels.' } as const;

export function pictureTasks(): TaskDefinition[] {
  return [
    radarTask('Layer', {
      name: 'pick_layer',
      description: 'Follows a reflector through some points, and writes it as a layer.',
      inputs: {
        ...profileInputs,
        through: {
          type: 'DOUBLEARRAY',
          dimensions: [2, '*'],
          required: true,
          min: 0,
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
        const {
          follow,
          corridor,
          stiffness,
          layer: name,
          output_location: path,
          overwrite,
        } = inputs;
        const pairs = inputs.through.filter((pair) => Array.isArray(pair)) as [number, number][];
        const through = pairs.map(([trace, sample]) => ({ trace, sample }));
        const { source, files } = await inputProfile(inputs, context);
        const options = { through, follow, corridor, stiffness, ...runOptions(context, 'Picking') };
        const { points, warnings } = await pickLayer(source, options);
        warnings.forEach(context.warn);
        await writeLayers(path, [{ name, points }], {
          overwrite,
          inputs: files,
          signal: context.signal,
        });
        return { output_file: path, total_measurements: points.length };
      },
    }),

    radarTask('Figure', {
      name: 'render_profile',
      description: 'Draws a profile with labelled axes and a colour bar.',
      inputs: {
        ...profileInputs,
        roi_file: { type: 'ENVIURI', description: 'Layers to draw, picked on this very profile.' },
        title: { type: 'STRING', description: 'Above the figure.' },
        width: pixels,
        height: pixels,
        color_map: { type: 'STRING', default: 'gray', description: 'As for gpr process.' },
        contrast: { ...positive, description: 'Above 1 shows weaker echoes.' },
        ...depthInputs,
        output_location: { ...outputLocation, autoExtension: '.png', description: 'A .png file.' },
        overwrite,
        ...readingInputs,
      },
      outputs: { output_file: outputFile },
      async run(inputs, context) {
        const { writeFigure } = await import('@gpr/render');
        const {
          roi_file,
          title,
          width,
          height,
          contrast,
          output_location: path,
          overwrite,
        } = inputs;
        const { source, files } = await inputProfile(inputs, context);
        const picks = roi_file && (await (await import('@gpr/layers')).readLayers(roi_file));
        await writeFigure(path, source, {
          ...{ title, width, height, contrast, overwrite, ...runOptions(context, 'Drawing') },
          // The name is checked there, with the choices in its message.
          colorMap: inputs.color_map as ColorMapName,
          depth: hasVelocity(inputs) ? depthOptions(inputs) : undefined,
          layers: picks ? picks.layers : undefined,
          inputs: roi_file ? [...files, roi_file] : files,
        });
        return { output_file: path };
      },
    }),
  ];
}
