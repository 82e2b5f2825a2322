import { exactly, throws, type Suite } from '../../suite';
import type { run } from './maker';

const least = 'ENVI\nsamples = 3\nlines = 2\ndata type = 4\n';

export default {
  suiteName: 'ENVI header fields',
  tests: [
    {
      name: 'keys ignore case and spacing',
      read: 'ENVI\r\nHeader  Offset   =8 \r\n',
      expect: exactly({ 'header offset': '8' }),
    },
    { name: 'a comment is no field', read: 'ENVI\n; a = 1\nb = 2', expect: exactly({ b: '2' }) },
    {
      name: 'braces run across lines, and may hold =',
      read: 'ENVI\nnote = {\n a = 1\n b}\nc = 2',
      expect: exactly({ note: 'a = 1 b', c: '2' }),
    },
    {
      name: 'a list splits on commas',
      read: 'ENVI\nnames = {a, b c,\nd}',
      asList: 'names',
      expect: ['a', 'b c', 'd'],
    },
    { name: 'an empty list', read: 'ENVI\nnames = {}', asList: 'names', expect: [] },
    { name: 'another kind of file', read: 'SAMPLES:512', expect: throws('not an ENVI header') },
    {
      name: 'a brace left open',
      read: 'ENVI\nnames = {a,\nb',
      expect: throws('"names" is never closed'),
    },

    {
      name: 'the defaults of a layout',
      layoutOf: least,
      expect: exactly({
        samples: 3,
        lines: 2,
        bands: 1,
        headerOffset: 0,
        dataType: 4,
        bigEndian: false,
        interleave: 'bsq',
      }),
    },
    {
      name: 'a layout in full',
      layoutOf: `${least}bands = 5.0e+000\nheader offset = 7\nbyte order = 1\ninterleave = BIP`,
      expect: { bands: 5, headerOffset: 7, bigEndian: true, interleave: 'bip' },
    },
    { name: 'no size', layoutOf: 'ENVI\nlines = 2', expect: throws('"samples" is missing') },
    { name: 'half a band', layoutOf: `${least}bands = 1.5`, expect: throws('"bands" is "1.5"') },
    { name: 'a third byte order', layoutOf: `${least}byte order = 2`, expect: throws('0 or 1') },
    {
      name: 'an unknown interleave',
      layoutOf: `${least}interleave = row`,
      expect: throws('"row"'),
    },

    {
      name: 'writes numbers and lists',
      write: { samples: 3, unset: undefined, names: ['a', 1] },
      expect: 'ENVI\nsamples = 3\nnames = {a, 1}\n',
    },
    {
      name: 'keeps braces, commas and line ends out of a description',
      write: { description: 'a, {b}\nlines = 9' },
      expect: /^ENVI\ndescription = \{[^{},\n]+\}\n$/,
    },
  ],
} satisfies Suite<typeof run>;
