import fc from 'fast-check';
import { enviLayout, enviList, formatEnviHeader, parseEnviHeader } from './index';

const layoutOf = (...lines) => enviLayout(parseEnviHeader(['ENVI', ...lines].join('\r\n')));
const least = ['samples = 3', 'lines = 2', 'data type = 4'];

describe('an ENVI header', () => {
  it('has keys in any case and spacing, comments, and values that run across lines', () => {
    const fields = parseEnviHeader(
      '\uFEFFENVI\r\n; a = b\r\nBand  Names={x=1,\r\n y }\rLines   = 2\0',
    );
    expect([...fields]).toEqual([
      ['band names', 'x=1, y'],
      ['lines', '2'],
    ]);
    expect(enviList(fields.get('band names'))).toEqual(['x=1', 'y']);
  });

  it('fills in the optional parts of the layout', () => {
    expect(layoutOf('samples = 1.0e+001', 'lines = 2', 'data type = 4')).toEqual({
      samples: 10,
      lines: 2,
      bands: 1,
      headerOffset: 0,
      dataType: 4,
      bigEndian: false,
      interleave: 'bsq',
    });
  });

  it.each([
    ['samples = 0', /"samples" is "0"/],
    ['lines = 2.5', /"lines" is "2.5"/],
    ['data type =', /"data type" is missing/],
    ['byte order = 2', /"byte order" is 2/],
    ['interleave = rows', /"interleave" is "rows"/],
    ['description = {open', /"description" is never closed/],
  ])('refuses %s', (line, message) => {
    expect(() => layoutOf(...least, line)).toThrow(message);
  });

  it('refuses other text', () => {
    expect(() => parseEnviHeader('SAMPLES:512')).toThrow(/not an ENVI header/);
  });

  it('keeps any text inside its own field', () => {
    const text = fc.string({ unit: fc.constantFrom(...'{}=,;\n\r a') });
    const staysInside = fc.property(text, (value) => {
      const written = { description: value, note: value, names: [value, 'b'], lines: 2 };
      const fields = parseEnviHeader(formatEnviHeader(written));
      expect([...fields.keys()]).toEqual(Object.keys(written));
      expect(enviList(fields.get('names'))).toHaveLength(2);
    });
    fc.assert(staysInside, { seed: 1 });
  });
});
