import { GprError } from '@gpr/core';
import type { TaskDefinition } from '@tasks/registry';
import { readingInputs } from '../profiles/reading';
import { depthInputs, depthOptions } from './depth-inputs';
import { figureInputs, figureOptions } from './figure-inputs';
import { length } from './number-inputs';
import { inputProfiles, profilesInputs } from './profile-inputs';
import { radarTask } from './radar-task';
import { outputLocation, overwrite, runOptions } from './writing';

const word = { type: 'STRING', foldCase: true } as const;
const depths = { type: 'DOUBLEARRAY', unit: 'm', required: true } as const;

export function slicesTask(): TaskDefinition {
  return radarTask('Layer', {
    name: 'create_depth_slices',
    description: 'Maps the mean envelope between depths, from parallel or GPS-located lines.',
    inputs: {
      ...profilesInputs,
      from: {
        type: 'DOUBLE',
        unit: 'm',
        min: 0,
        description: 'The top of the first slice. Default: 0.',
      },
      to: { ...length, description: 'The bottom of the last. Default: the end of the record.' },
      thickness: {
        ...length,
        description: 'Default: one slice between from and to, else about ten.',
      },
      line_spacing: {
        ...length,
        description: 'Lays the lines out in parallel, in place of their GPS.',
      },
      along: {
        ...word,
        choiceList: ['x', 'y'],
        description: 'The axis of parallel lines. Default: x.',
      },
      zigzag: { type: 'BOOLEAN', description: 'Every second parallel line was walked backwards.' },
      cell: { ...length, description: 'Default: about a sixth of the radius.' },
      radius: {
        ...length,
        description: 'How far from a cell a trace counts. Default: 1.5 line spacings.',
      },
      ...depthInputs,
      output_location: {
        ...outputLocation,
        isDirectory: true,
        description: 'The folder for the slices.',
      },
      format: { ...word, choiceList: ['tif', 'png'], description: 'Default: both.' },
      overwrite,
      ...figureInputs,
      ...readingInputs,
    },
    outputs: {
      output_files: { type: 'ENVIURIARRAY', required: true, description: 'From the top down.' },
      top_meters: { ...depths, description: 'Of each slice.' },
      bottom_meters: { ...depths, description: 'Of each slice.' },
    },
    async run(inputs, context) {
      const { depthSlices, writeSlices } = await import('@gpr/layers');
      const {
        from,
        to,
        thickness,
        line_spacing: lineSpacing,
        along,
        zigzag,
        cell,
        radius,
      } = inputs;
      if (lineSpacing === undefined && (along !== undefined || zigzag)) {
        throw new GprError(
          'bad-parameter',
          'along and zigzag are for parallel lines. Give line_spacing too.',
        );
      }
      const depth = await depthOptions(inputs, context);
      const profiles = await inputProfiles(inputs, context);
      const lines = profiles.map(({ name, source }, i) => ({
        name: name ?? `Line ${i + 1}`,
        source,
      }));
      const result = await depthSlices(lines, {
        ...{ from, to, thickness, lineSpacing, along, zigzag, cell, radius },
        ...{ ...depth, ...runOptions(context, 'Reading the lines') },
      });
      result.warnings.forEach(context.warn);
      const files = await writeSlices(inputs.output_location, result, {
        formats: inputs.format && [inputs.format],
        figure: figureOptions(inputs),
        overwrite: inputs.overwrite,
        signal: context.signal,
      });
      return {
        output_files: files.flat(),
        top_meters: result.slices.map(({ topM }) => topM),
        bottom_meters: result.slices.map(({ bottomM }) => bottomM),
      };
    },
  });
}
