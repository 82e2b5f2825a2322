import { GprError } from '@gpr/core';
import { intervalVelocities, type Interval } from '@gpr/depth';
import type { LayerPoint } from '@gpr/layers';
import type { InputsOf, TaskContext, TaskDefinition } from '@tasks/registry';
import type { LazyProfile } from '../profiles/lazy-profile';
import { readingInputs } from '../profiles/reading';
import { surfaceInputs, surfaceOptions } from './depth-inputs';
import { figureInputs, figureOptions } from './figure-inputs';
import { pairsOf, points, pointsOf, positive, velocity } from './number-inputs';
import { either, inputProfile, profileInputs, warnOf } from './profile-inputs';
import { radarTask } from './radar-task';
import { outputFile, overwrite } from './writing';

const optionalFigure = {
  output_location: { type: 'ENVIURI', description: 'A .png file, if a figure is wanted.' },
  overwrite,
  ...figureInputs,
} as const;
const figureFile = { ...outputFile, required: false } as const;

const pickInputs = {
  through: { ...points, description: 'Three or more [trace, sample] pairs on it, from 0.' },
  roi_file: { type: 'ENVIURI', description: 'Or a layer file of such points.' },
  layer: { type: 'STRING', description: 'The layer to use in that file.' },
} as const;

const number = { type: 'DOUBLE', required: true } as const;
const numbers = { type: 'DOUBLEARRAY', required: true } as const;

const intervalOutputs = {
  interval_velocity: { ...numbers, unit: 'm/ns', description: 'Above each reflector.' },
  depth_meters: { ...numbers, unit: 'm', description: 'Of each reflector.' },
} as const;

export function velocityTasks(): TaskDefinition[] {
  return [
    radarTask('Velocity', {
      name: 'fit_hyperbola',
      description: "Finds the velocity from points on a small target's hyperbola.",
      inputs: {
        ...profileInputs,
        ...pickInputs,
        ...surfaceInputs,
        ...optionalFigure,
        ...readingInputs,
      },
      outputs: {
        velocity: { ...number, unit: 'm/ns', description: 'Above the target.' },
        apex_distance_meters: { ...number, unit: 'm', description: 'Along the line.' },
        apex_time_ns: { ...number, unit: 'ns', description: 'Two-way.' },
        depth_meters: { ...number, unit: 'm', description: 'Of the target.' },
        misfit_ns: {
          ...number,
          unit: 'ns',
          description: 'The rms distance of the points in time.',
        },
        output_file: figureFile,
      },
      async run(inputs, context) {
        const { fitDiffraction, writeDiffractionFigure } = await import('@gpr/layers');
        const { output_location: path, overwrite, roi_file } = inputs;
        const input = await inputProfile(inputs, context);
        const picks = await picksOf(inputs, input, context);
        const fit = fitDiffraction(input.source.profile, picks, surfaceOptions(inputs));
        warnOf(input, fit.warnings, context);
        if (path !== undefined) {
          const read = roi_file ? [...input.files, roi_file] : input.files;
          const options = {
            overwrite,
            inputs: read,
            signal: context.signal,
            figure: figureOptions(inputs),
          };
          await writeDiffractionFigure(path, input.source, { picks, fit }, options);
        }
        return {
          velocity: fit.velocity,
          apex_distance_meters: fit.apexDistanceM,
          apex_time_ns: fit.apexTimeNs,
          depth_meters: fit.depthM,
          misfit_ns: fit.misfitNs,
          output_file: path,
        };
      },
    }),

    radarTask('Velocity', {
      name: 'scan_semblance',
      description: 'Finds the events in a CMP or WARR gather, and their velocities.',
      inputs: {
        ...profileInputs,
        wave: {
          type: 'STRING',
          choiceList: ['reflection', 'direct'],
          foldCase: true,
          default: 'reflection',
          description: 'The events to look for. Direct waves have no intervals or depths.',
        },
        window: {
          ...positive,
          unit: 'ns',
          description: 'Over which traces are compared. Default: one period.',
        },
        min_velocity: { ...velocity, description: 'Default: 0.03.' },
        max_velocity: { ...positive, unit: 'm/ns', description: 'Default: 0.3.' },
        min_semblance: {
          type: 'DOUBLE',
          min: 0,
          max: 1,
          description: 'What an event must exceed. Default: half the best.',
        },
        apex: {
          type: 'DOUBLE',
          unit: 'm',
          description: 'Scans a diffraction with its apex at this distance.',
        },
        ...surfaceInputs,
        ...optionalFigure,
        ...readingInputs,
      },
      outputs: {
        time_ns: { ...numbers, unit: 'ns', description: 'Of each event at zero offset, in order.' },
        velocity: { ...numbers, unit: 'm/ns', description: 'The rms velocity of each.' },
        semblance: { ...numbers, description: 'Of each, from 0 to 1.' },
        ...intervalOutputs,
        output_file: figureFile,
      },
      async run(inputs, context) {
        const { analyzeGather, writeSemblanceFigure } = await import('@gpr/layers');
        const { wave, window, apex, output_location: path, overwrite } = inputs;
        const { signal } = context;
        const input = await inputProfile(inputs, context);
        const analysis = await analyzeGather(input.source, {
          ...{ wave, window, apex, signal, ...surfaceOptions(inputs) },
          minVelocity: inputs.min_velocity,
          maxVelocity: inputs.max_velocity,
          minSemblance: inputs.min_semblance,
        });
        warnOf(input, analysis.warnings, context);
        if (path !== undefined) {
          const options = { overwrite, inputs: input.files, signal, figure: figureOptions(inputs) };
          await writeSemblanceFigure(path, analysis, options);
        }
        const { events } = analysis;
        return {
          time_ns: events.map(({ timeNs }) => timeNs),
          velocity: events.map((event) => event.velocity),
          semblance: events.map(({ semblance }) => semblance),
          ...intervalsOf(events),
          output_file: path,
        };
      },
    }),

    radarTask('Velocity', {
      name: 'compute_interval_velocities',
      description: 'Gives the velocity between reflectors, and their depths, in order of time.',
      inputs: {
        reflectors: {
          ...numbers,
          dimensions: [2, '*'],
          description: 'Pairs of a two-way time in ns and an rms velocity in m/ns.',
        },
      },
      outputs: intervalOutputs,
      run({ reflectors }) {
        const given = pairsOf(reflectors).map(([timeNs, rms]) => ({ timeNs, velocity: rms }));
        return intervalsOf(intervalVelocities(given));
      },
    }),
  ];
}

async function picksOf(
  { through, roi_file, layer }: InputsOf<typeof pickInputs>,
  { source, name }: LazyProfile,
  context: TaskContext,
): Promise<readonly LayerPoint[]> {
  const given = either({ through, roi_file });
  if (typeof given !== 'string') return pointsOf(given);
  const { checkLayersFit, readLayers } = await import('@gpr/layers');
  const set = await readLayers(given, { layer });
  set.warnings.forEach(context.warn);
  checkLayersFit(set, source.profile, { file: given, profileName: name });
  if (set.layers.length === 1) return set.layers[0]!.points;
  const message = `It has ${set.layers.length} layers. Name one as layer.`;
  throw new GprError('bad-parameter', message, { file: given });
}

function intervalsOf(
  events: readonly Partial<Interval>[],
): Record<keyof typeof intervalOutputs, number[]> {
  return {
    interval_velocity: events.flatMap(({ intervalVelocity }) => intervalVelocity ?? []),
    depth_meters: events.flatMap(({ depthM }) => depthM ?? []),
  };
}
