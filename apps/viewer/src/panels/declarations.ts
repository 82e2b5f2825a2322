import { densityRelations } from '@gpr/depth';
import { pickTargets } from '@gpr/layers/browser';
import type { Parameter } from '@tasks/validate';

/** The viewer's own settings, declared as a step's parameters are so that they get the same forms. */
function setting(name: string, displayName: string, rest: Partial<Parameter>): Parameter {
  return { name, displayName, type: 'DOUBLE', direction: 'input', required: false, ...rest };
}

const positive = { min: 0, inclusiveMin: false };
const speed = { ...positive, unit: 'm/ns', max: 0.3 };

export const settingParameters = {
  velocity: setting('velocity', 'Velocity', { ...speed, description: 'Of the wave in the ground' }),
  permittivity: setting('permittivity', 'Permittivity', { min: 1, description: 'v = 0.3/√ε' }),
  density: setting('density', 'Density', {
    ...positive,
    unit: 'g/cm³',
    max: 0.917,
    description: 'Of dry snow or firn. It gives the water equivalent',
  }),
  relation: setting('relation', 'Relation', {
    type: 'STRING',
    choiceList: densityRelations,
    default: 'kovacs',
  }),
  firstArrival: setting('first_arrival', 'First arrival', {
    unit: 'sample',
    min: 0,
    default: 0,
    description: 'The sample of the direct wave, from which depths count',
  }),
  directWave: setting('direct_wave', 'Direct-wave adjustment', {
    type: 'BOOLEAN',
    description: 'Adds the time that the wave took from one antenna to the other',
  }),
  adjustmentVelocity: setting('adjustment_velocity', 'Adjustment velocity', {
    ...speed,
    default: 0.3,
  }),
  antennaSeparation: setting('antenna_separation', 'Antenna separation', { unit: 'm', min: 0 }),
  start: setting('start', 'Start', { unit: 'm', description: 'The distance at the first trace' }),
  end: setting('end', 'End', { unit: 'm', description: 'One step past the last trace' }),
};

export const guideParameters = [
  setting('follow', 'Follow', { type: 'STRING', choiceList: pickTargets, default: 'peak' }),
  setting('corridor', 'Corridor', {
    ...positive,
    unit: '± ns',
    description: 'How far the line may stray between anchors. Default: 5 % of the time window',
  }),
  setting('stiffness', 'Stiffness', { min: 0, default: 0.05, description: 'Higher is smoother' }),
];

export const readingParameters = [
  setting('timeWindowNs', 'Time window', { ...positive, unit: 'ns' }),
  setting('traceSpacingM', 'Trace spacing', { ...positive, unit: 'm' }),
  setting('byteOrder', 'Byte order', { type: 'STRING', choiceList: ['little', 'big'] }),
  setting('channel', 'Channel', { type: 'LONG', min: 0, testExact: true, default: 0 }),
];

export const destinationParameters = [
  setting('folder', 'Folder', {
    type: 'STRING',
    required: true,
    description: 'It is made beside the profiles, and gets a log of the run.',
  }),
  setting('name', 'File names', {
    type: 'STRING',
    required: true,
    description:
      '{stem} is the profile’s name and {n:03} its number. The extension chooses the format.',
  }),
  setting('overwrite', 'Replace earlier results', { type: 'BOOLEAN' }),
];
