import { containing, exactly, type Suite } from '../../suite';
import type { Input, run } from './maker';
import { at, refused } from './shorthand';

const read = (content: string | Uint8Array, layer?: string): Input => ({
  call: 'read',
  args: [content, layer],
});
const usual = { layers: [{ name: 'layer', points: '3:40.5 4:41' }] };
const namedInBytes = (hex: string): Uint8Array =>
  Uint8Array.from([...Buffer.from('trace,sample,layer\n1,2,'), ...Buffer.from(hex, 'hex')]);
const twoLayers = 'trace,sample,layer\n1,10,Firn\n1,20,ice\n2,11,Firn\n';
const fit = (points: string, imageSize?: { traces: number; samples: number }): Input => ({
  call: 'checkLayersFit',
  args: [
    { layers: [{ name: 'a', points: at(points) }], imageSize },
    { traces: 10, samples: 20 },
  ],
});

export default {
  suiteName: 'Layers as tables',
  tests: [
    { name: 'plain', ...read('trace,sample\n3,40.5\n4,41\n'), expect: usual },
    {
      name: 'any order, any case, other columns',
      ...read('Note,SAMPLE,Trace No.\r\nx,40.5,3\r\ny,41,4'),
      expect: usual,
    },
    {
      name: 'semicolons and decimal commas',
      ...read('trace;sample\n3;40,5\n4;41\n'),
      expect: usual,
    },
    {
      name: 'a title and blank rows',
      ...read('Pit 7, May 2024\n\ntrace\tsample\n\n3\t40.5\n\t\n4\t41\n'),
      expect: usual,
    },
    { name: 'an empty first column', ...read(';trace;sample\n;3;40,5\n;4;41\n'), expect: usual },
    {
      name: 'a name that is only on the first row of its layer',
      ...read('layer,trace,sample\nBase,0,100\n,7,120\n', 'Base'),
      expect: { layers: [{ points: '0:100' }], warnings: [containing('line 3', 'every row')] },
    },
    {
      name: 'the picks of several profiles in one table',
      ...read('profile,trace,sample\na,0,100\na,1,101\nb,0,90\n'),
      expect: { warnings: [containing('Line 4 names another profile')] },
    },
    {
      name: 'located points count in the original',
      ...read('latitude,longitude,depth_meters,trace,sample,layer,profile\n60,8,1,0,9,a,b.bin'),
      expect: { warnings: [containing('original recording')] },
    },
    {
      name: 'times are not sample numbers',
      ...read('Trace,Sample (ns)\n1,20\n'),
      expect: refused('bad-file', '"Sample (ns)" has a unit'),
    },
    {
      name: 'UTF-16',
      ...read(new Uint8Array(Buffer.from('\ufefftrace,sample\n3,40.5\n4,41\n', 'utf16le'))),
      expect: usual,
    },
    {
      name: 'Latin-1',
      ...read(new Uint8Array(Buffer.from('trace,sample,layer\n1,2,névé', 'latin1'))),
      expect: { layers: [{ name: 'névé' }], warnings: [containing('picks: ', 'UTF-8')] },
    },
    {
      name: "Windows' own letters in Latin-1",
      ...read(namedInBytes('8a96'), 'Š–'),
      expect: { layers: [{ name: 'Š–' }], warnings: [] },
    },
    ...Object.entries({ Снег: 'd1ede5e3', Śnieg: '8c6e696567', 雪: '90e1' }).map(([name, hex]) => ({
      name: `asking for ${name} settles the code page`,
      ...read(namedInBytes(hex), name),
      expect: { layers: [{ name, points: '1:2' }], warnings: [] },
    })),
    {
      name: 'names that look the same are one layer',
      ...read('trace,sample,layer\n1,2,n\u00e9 2\n2,3,ne\u0301\u00a02\n'),
      expect: { layers: [{ name: 'né 2', points: '1:2 2:3' }], warnings: [] },
    },
    {
      name: 'format version 1',
      ...read('trace,sample,format_version\n3,40.5,1\n4,41,\n'),
      expect: usual,
    },
    {
      name: 'a later format version, whatever its columns',
      ...read('Format_Version,scan,time\n2,3,40.5\n'),
      expect: refused('unsupported', 'picks: ', 'format version 2', 'Update'),
    },
    {
      name: 'three decimals throughout',
      ...read('trace,sample\n3.000,40.500\n4.000,41.000\n'),
      expect: usual,
    },
    {
      name: 'layers may interleave',
      ...read(twoLayers),
      expect: {
        layers: [
          { name: 'Firn', points: '1:10 2:11' },
          { name: 'ice', points: '1:20' },
        ],
      },
    },
    {
      name: 'one layer by name, in any case',
      ...read(twoLayers, 'firn'),
      expect: { layers: [{ name: 'Firn' }] },
    },
    {
      name: 'the exact name wins',
      ...read(`${twoLayers}5,5,firn\n`, 'firn'),
      expect: { layers: [{ points: '5:5' }], warnings: [containing('"Firn" is left out')] },
    },
    {
      name: 'an unknown name',
      ...read(twoLayers, 'bed'),
      expect: refused('missing-input', '"bed"', '"Firn", "ice"'),
    },

    {
      name: 'no names',
      ...read('3,40\n4,41\n'),
      expect: refused('bad-file', 'picks: ', 'trace and sample', 'no column names'),
    },
    { name: 'other names', ...read('x,y\n3,40\n'), expect: refused('bad-file', '"x, y"') },
    { name: 'no rows', ...read('trace,sample\n'), expect: refused('bad-file', 'no points') },
    { name: 'an empty file', ...read(new Uint8Array()), expect: refused('bad-file', 'no points') },
    {
      name: 'a word for a number',
      ...read('trace,sample\n3,40\n\n4,deep\n'),
      expect: refused('bad-file', 'line 4', '"deep"'),
    },
    {
      name: 'a spreadsheet error is no comment',
      ...read('trace,sample\r\n3,40\r\n#N/A,41\r\n'),
      expect: refused('bad-file', 'line 3', '#N/A'),
    },
    {
      name: 'a first row of errors is no row of units',
      ...read('trace,sample\n#REF!,#REF!\n3,40\n'),
      expect: refused('bad-file', 'line 2', '#REF!'),
    },
    {
      name: 'a missing number',
      ...read('trace,sample\n3,40\n4,\n'),
      expect: refused('bad-file', 'line 3', 'sample is empty'),
    },
    {
      name: 'decimal commas between commas',
      ...read('trace,sample\n3,40,5\n4,41\n'),
      expect: refused('bad-file', 'line 2', 'ambiguous'),
    },
    {
      name: 'a trace that may have a thousands mark',
      ...read('trace;sample\n999;40\n1.000;41\n'),
      expect: refused('bad-file', 'line 3', '"1.000" is ambiguous'),
    },
    {
      name: 'a sample that may have one',
      ...read('trace;sample\n1;998\n2;1,002\n'),
      expect: refused('bad-file', '"1,002" is ambiguous'),
    },
    {
      name: 'a workbook',
      ...read(Uint8Array.of(80, 75, 3, 4, 20, 0)),
      expect: refused('unsupported', 'as CSV'),
    },

    {
      name: 'written with a confidence',
      call: 'write',
      args: [
        [{ name: 'a', points: [{ trace: 10, sample: 1 / 6, confidence: 0.5 }, ...at('11:200')] }],
        'csv',
      ],
      expect: {
        text: 'trace,sample,layer,confidence\n10,0.1667,a,0.5\n11,200,a,\n',
        back: [{ points: [{ confidence: 0.5 }, exactly({ trace: 11, sample: 200 })] }],
      },
    },
    {
      name: 'a formula stays text, and comes back as it was',
      call: 'write',
      args: [
        [
          { name: '=SUM(A1,"x")', points: at('1:2') },
          { name: "'+1", points: at('1:2') },
        ],
        'csv',
      ],
      expect: {
        text: containing(`1,2,"'=SUM(A1,""x"")"`, "1,2,''+1"),
        back: [{ name: '=SUM(A1,"x")' }, { name: "'+1" }],
      },
    },

    {
      name: 'the corners of a profile are in it',
      ...fit('0:0 9:19.5', { traces: 10, samples: 20 }),
      expect: undefined,
    },
    {
      name: 'a trace too many',
      ...fit('10:0'),
      expect: refused('bad-file', 'Trace 10', 'outside', 'traces 0 to 9'),
    },
    { name: 'a sample too many', ...fit('0:20'), expect: refused('bad-file', 'samples 0 to 19') },
    { name: 'a negative trace', ...fit('-1:0'), expect: refused('bad-file', 'outside') },
    { name: 'a negative sample', ...fit('0:-1'), expect: refused('bad-file', 'outside') },
    {
      name: 'another image size',
      ...fit('0:0', { traces: 10, samples: 30 }),
      expect: refused('bad-file', '10 traces × 30 samples', '10 × 20'),
    },
  ],
} satisfies Suite<typeof run>;
