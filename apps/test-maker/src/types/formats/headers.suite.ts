import { containing, throws, type Suite } from '../../suite';
import type { run } from './maker';
import { asRecorded, line, rad, radLines, rd3 } from './small-line';

const bytes = (text: string, encoding: BufferEncoding): Uint8Array =>
  new Uint8Array(Buffer.from(text, encoding));
const bigEndian = (text: string): Uint8Array =>
  new Uint8Array(Buffer.from(text, 'utf16le').swap16());
const rd7 = new Uint8Array(Int32Array.of(7, 8, 9, 10, 11, 12).buffer);

const savedAs = {
  'in Latin-1': bytes(rad, 'latin1'),
  'padded with NULs': rad.padEnd(200, '\0'),
  'with a byte-order mark': `\uFEFF${rad}`,
  'in UTF-16 with a mark': bytes(`\uFEFF${rad}`, 'utf16le'),
  'in UTF-16 without a mark': bytes(rad, 'utf16le'),
  'in big-endian UTF-16': bigEndian(rad),
  'with old Mac line ends and a Ctrl+Z': `${radLines.join('\r')}\x1a`,
  'with its lines shuffled': radLines.toReversed().join('\n'),
  'without its window': rad.replace('TIMEWINDOW:0.8', ''),
  'without its rate': rad.replace('FREQUENCY:2500.0', ''),
  'with decimal commas': rad.replaceAll('.', ','),
  'in lower case with spaces': rad.toLowerCase().replaceAll(':', ' : '),
};

export default {
  suiteName: 'Headers and their files, as they really come',
  tests: [
    ...Object.entries(savedAs).map(([how, header]) => ({
      name: `a header ${how}`,
      files: { ...line, 'a.rad': header },
      expect: asRecorded,
    })),
    {
      name: 'names in mixed case',
      files: { 'LINE1.RD3': rd3, 'line1.rad': rad },
      expect: asRecorded,
    },
    {
      name: 'spaces and accents, encoded in two ways',
      files: { 'día 1/línea 2.rd3': rd3, ['día 1/' + 'línea 2.rad'.normalize('NFD')]: rad },
      expect: asRecorded,
    },
    { name: 'the header is named', files: { 'a.rad': rad, 'a.rd3': rd3 }, expect: asRecorded },
    {
      name: 'the header lies elsewhere',
      files: { 'a.rd3': rd3, 'other/b.txt': rad },
      options: { header: 'other/b.txt' },
      expect: asRecorded,
    },
    { name: 'a .rd3 beside a .rd7', files: { ...line, 'a.rd7': rd7 }, expect: asRecorded },
    {
      name: 'a .rd7 beside a .rd3',
      files: { 'a.rd7': rd7, ...line },
      expect: { data: [7, 8, 9, 10, 11, 12] },
    },
    {
      name: 'the header of both names the one that is not opened',
      files: { 'a.rad': rad, 'a.rd3': line['a.rd3'], 'a.rd7': rd7 },
      expect: { ...asRecorded, warnings: [containing('a.rd7 shares this header')] },
    },
    {
      name: 'a GPS file for a profile',
      files: { 'a.cor': '', ...line },
      expect: throws("Name the profile's data file"),
    },
    { name: 'an archive', files: { 'survey.GPZ': 'PK' }, expect: throws('Unpack it') },
    {
      name: 'a recording cut off in mid-trace',
      files: { ...line, 'a.rd3': rd3.slice(0, 10) },
      expect: { data: [1, 2, 3, 4], warnings: [containing('says 3 traces', '2 whole traces')] },
    },
    {
      name: 'a time-triggered line has no spacing',
      files: {
        ...line,
        'a.rad': `${rad.replace('FLAG:1', 'FLAG:0')}\nTIME FLAG:1\nTIME INTERVAL:0.1`,
      },
      expect: { traceSpacingM: undefined, traceIntervalS: 0.1 },
    },
    {
      name: 'markers count from 1',
      files: { ...line, 'a.mrk': 'HEADER VERSION:100\r\n3 0 1\r\nnot a marker\r\n1\t5\r\n' },
      expect: { marks: [{ trace: 0 }, { trace: 2 }] },
    },
    {
      name: 'ImpulseRadar channels share a .cor',
      files: {
        'a_001_A01.iprb': rd3,
        'a_001_A01.iprh': `${rad}\nDATA VERSION: 16\nCHANNELS: 2\nDATE: 2021-03-04\nSTART TIME: 09:10:11\nUSER DISTANCE INTERVAL: 0.3`,
        'a_001.cor': '1 2021-03-04 09:10:11 60.5 N 8.5 E 10 M 1',
      },
      expect: { ...asRecorded, recordedAt: '2021-03-04T09:10:11', gpsFixes: [{ latitude: 60.5 }] },
    },
    {
      name: 'a damaged sidecar',
      files: { ...line, 'a.rd3.gpr.json': '{"formatVersion":1,"samples":2,"traces":3,"marks":7}' },
      expect: { ...asRecorded, warnings: [containing('damaged', 'marks')] },
    },
    {
      name: "another file's sidecar",
      files: { ...line, 'a.rd3.gpr.json': '{"formatVersion":1,"samples":3,"traces":2}' },
      expect: { ...asRecorded, warnings: [containing('is not used')] },
    },
    {
      name: 'a sidecar from a later version',
      files: { ...line, 'a.rd3.gpr.json': '{"formatVersion":2}' },
      expect: throws(/version 2.*Update/),
    },
    {
      name: 'an unknown format',
      files: { 'a.xyz': '1 2 3' },
      expect: throws(/^a\.xyz: .*not a radar format.*\nSupported: MALA/),
    },
    {
      name: 'an empty file',
      files: { ...line, 'a.rd3': '' },
      expect: throws(/^a\.rd3: .*empty.*\nSupported/),
    },
    {
      name: 'a missing header',
      files: { 'a.rd3': rd3 },
      expect: throws(/a\.rad, is missing.*--header.*\nSupported/),
    },
    { name: 'a header with no data', files: { 'a.rad': rad }, expect: throws('is not beside it') },
    {
      name: 'a header with no sample count',
      files: { ...line, 'a.rad': 'FREQUENCY:1' },
      expect: throws('a.rad: The header does not give SAMPLES'),
    },
  ],
} satisfies Suite<typeof run>;
