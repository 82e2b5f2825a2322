import fc from 'fast-check';
import { checkValue, dehydrate, hydrate, JsonError, parseJson, stringifyJson } from './index';

const seeded = { seed: 5, numRuns: 300 };
const viaText = (value, type) => hydrate(parseJson(stringifyJson(dehydrate(value, type))), type);

describe('the JSON reader', () => {
  it('reads what JSON.parse reads', () => {
    const asNumbers = (_, value) => (typeof value === 'bigint' ? Number(value) : value);
    fc.assert(
      fc.property(fc.json({ maxDepth: 4, stringUnit: 'binary' }), (text) => {
        expect(JSON.stringify(parseJson(text), asNumbers)).toBe(JSON.stringify(JSON.parse(text)));
      }),
      seeded,
    );
  });

  it('refuses the damaged text that JSON.parse refuses, and says where', () => {
    const damaged = fc
      .tuple(fc.json({ maxDepth: 3 }), fc.nat(), fc.constantFrom(...'",:[]{}\\ 0-.\n', ''))
      .map(
        ([text, n, put]) =>
          text.slice(0, n % text.length) + put + text.slice((n % text.length) + 1),
      );
    const isBad = (text) => {
      try {
        JSON.parse(text);
        return false;
      } catch {
        return true;
      }
    };
    fc.assert(
      fc.property(damaged.filter(isBad), (text) => {
        expect(() => parseJson(text)).toThrow(JsonError);
        expect(() => parseJson(text, 'a.task')).toThrow(/^a\.task: line \d+, column \d+: /);
      }),
      seeded,
    );
  });

  it('takes 64 levels and no more', () => {
    const levels = (count) => '['.repeat(count) + ']'.repeat(count);
    expect(stringifyJson(parseJson(levels(64)))).toBe(levels(64));
    expect(() => parseJson(levels(1e6))).toThrow('limit of 64');
  });
});

describe('a value that goes through JSON text', () => {
  const notMinusZero = (value) => !Object.is(value, -0);
  const doubles = fc.double().filter(notMinusZero);

  it.each([
    ['LONG64', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
    ['ULONG64', fc.bigInt(0n, 2n ** 64n - 1n)],
    ['FLOAT', fc.float().filter(notMinusZero)],
    ['DOUBLE', doubles],
    ['STRING', fc.string({ unit: 'binary' })],
    ['DCOMPLEX', fc.array(fc.record({ real: doubles, imaginary: doubles }), { minLength: 1 })],
    ['LIST', fc.array(fc.oneof(doubles, fc.string(), fc.array(fc.integer()), fc.boolean()))],
    ['HASH', fc.dictionary(fc.string(), fc.oneof(fc.integer(), fc.array(fc.string())))],
  ])('comes back equal as %s', (type, values) => {
    fc.assert(
      fc.property(values, (value) => {
        expect(viaText(value, type)).toEqual(value);
      }),
      seeded,
    );
  });
});

it('wraps integers as typed arrays do', () => {
  const types = { BYTE: Uint8Array, INT: Int16Array, UINT: Uint16Array, LONG: Int32Array };
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(types)),
      fc.double({ min: -1e12, max: 1e12, noNaN: true }),
      (type, value) => {
        const parameter = {
          name: 'p',
          type,
          direction: 'input',
          required: true,
          testOverflow: false,
        };
        expect(checkValue(parameter, value)).toBe(types[type].of(value)[0]);
      },
    ),
    seeded,
  );
});
