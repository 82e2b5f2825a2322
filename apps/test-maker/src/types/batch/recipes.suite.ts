import { throws, type Suite } from '../../suite';
import type { run } from './maker';

const steps = [{ step: 'dc_shift', parameters: { start_sample: '50%' } }];
const json = JSON.stringify;

export default {
  suiteName: 'Recipe files',
  tests: [
    { name: 'a plain list', recipe: json(steps), expect: steps },
    { name: 'with a version', recipe: json({ formatVersion: 1, steps }), expect: steps },
    {
      name: 'a newer version',
      recipe: json({ formatVersion: 2, steps }),
      expect: throws('version 2'),
    },
    { name: 'no steps in it', recipe: '{ "stps": [] }', expect: throws('a list of steps') },
    { name: 'a misspelt step', recipe: '[{ "step": "dc_shfit" }]', expect: throws('dc_shift') },
    { name: 'not JSON', recipe: '[{ "step": ', expect: throws(/JSON/) },
  ],
} satisfies Suite<typeof run>;
