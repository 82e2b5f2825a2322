import type { Suite } from '../../suite';
import type { Input, run } from './maker';
import { refused } from './shorthand';

const densities = (text: string): Input => ({ call: 'parseDensityTable', args: [text] });
const points = (text: string, column?: string): Input => ({
  call: 'parseXyz',
  args: [text, { column }],
});
const pit = {
  layers: [
    { topM: 0, density: 0.25 },
    { topM: 0.4, density: 0.35 },
  ],
  warnings: [],
};
const place = [{ latitude: 60.5, longitude: -10.25, value: -1.5 }];
const named = 'latitude,longitude,depth_meters,swe_gcm2\n60.5,-10.25,1.5,45\n';

export default {
  suiteName: 'Density tables and XYZ files',
  tests: [
    {
      name: 'depths from 0 are tops',
      ...densities('depth,density\n0,0.25\n0.4,0.35\n'),
      expect: pit,
    },
    {
      name: 'other depths are bottoms, with a warning',
      ...densities('0.4 0.25\n1 0.35\n'),
      expect: { ...pit, warnings: [/bottom of its layer/] },
    },
    {
      name: 'a snow pit in cm and kg/m³',
      ...densities('Top (cm);Bottom (cm);Density (kg/m³)\n0;40;250\n40;100;350\n'),
      expect: pit,
    },
    {
      name: 'bottoms',
      ...densities('density_g_cm3,bottom_mm\n0.25,400\n0.35,1000\n'),
      expect: pit,
    },
    {
      name: 'inches',
      ...densities('top (in),density\n0,0.25\n10,0.35\n'),
      expect: { layers: [{ topM: 0 }, { topM: 0.254 }] },
    },
    { name: '"in" as a word', ...densities('top in cm,density\n0,0.25\n40,0.35\n'), expect: pit },
    { name: 'thicknesses', ...densities('thickness_m\trho\n0,4\t0,25\n0,2\t0,35\n'), expect: pit },
    {
      name: 'kg/m³ that is not named',
      ...densities('depth,density\n0,250\n'),
      expect: refused('bad-file', 'line 2', 'kg/m3'),
    },
    {
      name: 'heights above the ground',
      ...densities('bottom,density\n0.6,0.25\n0,0.35\n'),
      expect: refused('bad-file', 'line 3', 'surface down'),
    },
    {
      name: 'a first top below the surface',
      ...densities('top,density\n0.1,0.25\n'),
      expect: refused('bad-file', 'start at the surface'),
    },
    {
      name: 'no density',
      ...densities('depth,temperature\n0,-4\n'),
      expect: refused('bad-file', '"depth, temperature"'),
    },

    { name: 'plain XYZ', ...points('60.5000000 -10.2500000 -1.500000\n'), expect: place },
    { name: 'a CSV gives the same', ...points(named), expect: place },
    { name: 'another column, as it stands', ...points(named, 'SWE_gcm2'), expect: [{ value: 45 }] },
    {
      name: 'names in another order',
      ...points('Lon;Snow;Lat\n-10,25;-1,5;60,5\n'),
      expect: place,
    },
    {
      name: 'x and y could be either way round',
      ...points('x,y,z\n-10,60,1\n'),
      expect: refused('bad-file', 'latitude, longitude'),
    },
    {
      name: 'an unknown column',
      ...points(named, 'age'),
      expect: refused('bad-file', 'and age', 'swe_gcm2'),
    },
    {
      name: 'eastings and northings',
      ...points('500000 4100000 1206\n'),
      expect: refused('bad-file', 'line 1', 'degrees'),
    },
    {
      name: 'a line cut short',
      ...points('60 10 -1\n60 11\n'),
      expect: refused('bad-file', 'line 2'),
    },
    { name: 'nothing', ...points(''), expect: refused('bad-file', 'no points') },
  ],
} satisfies Suite<typeof run>;
