import { containing, type Suite } from '../../suite';
import type { Input, run } from './maker';
import { at, refused } from './shorthand';

const read = (content: string | Uint8Array): Input => ({ call: 'read', args: [content] });

const xml = (shapes: string, system = 'none'): string =>
  '<?xml version="1.0" encoding="UTF-8"?><RegionsOfInterest version="1.1">' +
  `<Region name="a &amp; b" color="255,0,16"><GeometryDef><CoordSysStr>${system}</CoordSysStr>` +
  `${shapes}</GeometryDef></Region></RegionsOfInterest>`;
const shape = (tag: string, numbers: string): string =>
  `<${tag}><Coordinates>\n${numbers}\n</Coordinates></${tag}>`;

const described = (name: string, count: number): string =>
  `; ROI name: ${name}\n; ROI rgb value: {0, 255, 0}\n; ROI npts: ${count}\n`;
const head =
  '; ENVI Output of ROIs (4.4) [Mon Jan 1]\n; Number of ROIs: 2\n; File Dimension: 90 x 30\n;\n';
const ascii = `${head}${described('one: top', 2)}${described('two', 1)};  ID  X  Y  B1\n 1 69 7 -12\n 2 70 7 40\n\n 1 56 19 3\n`;
const asciiLayers = {
  imageSize: { traces: 90, samples: 30 },
  layers: [
    { name: 'one: top', color: '#00ff00', points: '68:6 69:6' },
    { name: 'two', points: '55:18' },
  ],
};

/** A classic file with one region on an image of 10 × 8. A number in a list is a float. */
function classic(counts: number[], ...shapes: (number | number[])[]): Uint8Array {
  const word = (value: number, float = false): Buffer => {
    const bytes = Buffer.alloc(4);
    if (float) bytes.writeFloatBE(value);
    else bytes.writeInt32BE(value);
    return bytes;
  };
  const words = (...values: (number | number[])[]): Buffer[] =>
    values.flatMap((value) =>
      typeof value === 'number' ? word(value) : value.map((item) => word(item, true)),
    );
  const style = [...words(10, 8, 0, 4, 2, 0, 45, [0.1], 128), Buffer.alloc(128)];
  const name = [...words(1, 5, 5), Buffer.from('crust\0\0\0')];
  return new Uint8Array(
    Buffer.concat([Buffer.from('JoeB'), ...name, ...style, ...words(0, ...counts, ...shapes)]),
  );
}
const polyline = classic([0, 1, 0], 2, 4, [7, 10], [8, 8]);

export default {
  suiteName: 'ENVI regions of interest',
  tests: [
    {
      name: 'XML: a line',
      ...read(xml(shape('LineString', '1.5 2.9 4 2'))),
      expect: { layers: [{ name: 'a & b', color: '#ff0010', points: '1:2 2:2 3:2 4:2' }] },
    },
    {
      name: 'XML: the code page that it declares',
      ...read(
        Uint8Array.from(
          xml(shape('Point', '1 2'))
            .replace('UTF-8', 'windows-1251')
            .replace('a &amp; b', '\xcb\xb8\xe4'),
          (letter) => letter.charCodeAt(0),
        ),
      ),
      expect: { layers: [{ name: 'Лёд' }], warnings: [] },
    },
    {
      name: 'ASCII: nothing but the column names',
      ...read('; my picks\n; ID X Y\n1 5 7\n'),
      expect: { layers: [{ points: '4:6' }], warnings: [] },
    },
    {
      name: 'ASCII: where File X counts from is not known',
      ...read('; ROI name: a\n; File X, File Y, B1\n5,7,-3\n'),
      expect: { layers: [{ points: '4:6' }], warnings: [containing('count from 1')] },
    },
    ...[1, 2].map((times) => ({
      name: `classic: an empty name whose length comes ${times} ×`,
      ...read(
        Uint8Array.from([
          ...polyline.subarray(0, 8),
          ...new Uint8Array(4 * times),
          ...polyline.subarray(24),
        ]),
      ),
      expect: { layers: [{ name: '', points: '7:7 8:7 9:7' }] },
    })),
    {
      name: 'XML: a polygon',
      ...read(
        xml(
          `<Polygon><Exterior>${shape('LinearRing', '1 1 3 1 3 2 1 2 1 1')}</Exterior></Polygon>`,
        ),
      ),
      expect: { layers: [{ points: '1:1 2:1' }] },
    },
    {
      name: 'XML: shapes that overlap',
      ...read(
        xml(shape('LineString', '0 0 1 0') + shape('Point', '1 0') + shape('Point', '5.5 6.5')),
      ),
      expect: { layers: [{ points: '0:0 1:0 5:6' }] },
    },
    {
      name: 'XML: single pixels',
      ...read(
        '<RegionsOfInterest><Region name="&#48;0&#x37;"><PixelDef><SpatialRef/><Coordinates>1 2 3 4</Coordinates></PixelDef></Region></RegionsOfInterest>',
      ),
      expect: { layers: [{ name: '007', points: '1:2 3:4' }] },
    },
    {
      name: 'XML: map coordinates',
      ...read(xml(shape('Point', '1 2'), 'GEOGCS["WGS 84"]')),
      expect: refused('unsupported', 'map coordinates'),
    },
    {
      name: 'XML: half a pair',
      ...read(xml(shape('Point', '1 2 3'))),
      expect: refused('bad-file', 'odd count'),
    },
    {
      name: 'XML: decimal commas',
      ...read(xml(shape('Point', '1,5 2'))),
      expect: refused('bad-file', '"1,5"'),
    },
    {
      name: 'XML: an unknown shape',
      ...read(xml(shape('Ellipse', '1 2'))),
      expect: refused('bad-file', '<Ellipse>'),
    },
    {
      name: 'XML: cut short',
      ...read(xml(shape('Point', '1 2')).slice(0, -30)),
      expect: refused('bad-file', 'picks: ', 'damaged'),
    },
    {
      name: 'XML: something else',
      ...read('<gpx></gpx>'),
      expect: refused('bad-file', 'RegionsOfInterest'),
    },
    {
      name: 'XML: a later version',
      ...read(xml('').replace('"1.1"', '"2.0"')),
      expect: refused('unsupported', '2.0'),
    },
    {
      name: 'XML: written and read again',
      call: 'write',
      args: [[{ name: '<a> & "b"', color: '#0080ff', points: at('1:2.6 7:3.2') }], 'xml'],
      expect: {
        text: containing('color="0,128,255"'),
        back: [{ name: '<a> & "b"', color: '#0080ff', points: at('1:3 7:3') }],
      },
    },

    { name: 'ASCII: counted from 1, and shared out by count', ...read(ascii), expect: asciiLayers },
    {
      name: 'ASCII: each description before its rows',
      ...read(
        `${head}${described('one: top', 2)}; X Y\r\n69 7\r\n70 7\r\n${described('two', 1)}56 19`,
      ),
      expect: asciiLayers,
    },
    {
      name: 'ASCII: map columns are not pixels',
      ...read(`${head}${described('a', 1)}; ID Map X Map Y X Y\n1 500.5 600.5 3 4\n`),
      expect: { layers: [{ points: '2:3' }] },
    },
    {
      name: 'ASCII: only map columns',
      ...read(`${head}${described('a', 1)}; ID Map X Map Y\n1 500 600\n`),
      expect: refused('bad-file', 'no X and Y'),
    },
    {
      name: 'ASCII: a row missing',
      ...read(ascii.replace(' 2 70 7 40\n', '')),
      expect: refused('bad-file', 'add up to 3', 'has 2'),
    },
    {
      name: 'ASCII: a row cut short',
      ...read(ascii.slice(0, -4)),
      expect: refused('bad-file', 'Line 15'),
    },

    {
      name: 'classic: a polygon',
      ...read(classic([1, 0, 0], 5, 4, [1, 3, 3, 1, 1], [1, 1, 2, 2, 1])),
      expect: {
        imageSize: { traces: 10, samples: 8 },
        layers: [{ name: 'crust', points: '1:1 2:1' }],
      },
    },
    {
      name: 'classic: a polyline to the far corner',
      ...read(polyline),
      expect: { layers: [{ points: '7:7 8:7 9:7' }] },
    },
    {
      name: 'classic: points',
      ...read(classic([0, 0, 2], 3, 23, 79)),
      expect: { layers: [{ points: '3:2 9:7' }] },
    },
    {
      name: 'classic: another type of vertex',
      ...read(classic([0, 1, 0], 2, 5, [7, 9], [7, 7])),
      expect: refused('bad-file', 'unknown type', 'ASCII export'),
    },
    {
      name: 'classic: a vertex outside',
      ...read(classic([0, 1, 0], 2, 4, [7, 11], [7, 7])),
      expect: refused('bad-file', 'outside the image'),
    },
    {
      name: 'classic: a point outside',
      ...read(classic([0, 0, 1], 3, 80)),
      expect: refused('bad-file', 'outside the image'),
    },
    {
      name: 'classic: bytes left over',
      ...read(classic([0, 0, 1], 3, 23, 0)),
      expect: refused('bad-file', 'left after', 'ASCII export'),
    },
    {
      name: 'classic: cut short',
      ...read(polyline.slice(0, -2)),
      expect: refused('bad-file', 'cut short'),
    },
    {
      name: 'classic: an absurd count',
      ...read(classic([0, 0, 2e9], 3, 23)),
      expect: refused('bad-file', 'cut short'),
    },
  ],
} satisfies Suite<typeof run>;
