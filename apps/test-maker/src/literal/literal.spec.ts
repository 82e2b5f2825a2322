import js from '@eslint/js';
import { Linter } from 'eslint';
import fc from 'fast-check';
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import * as estree from 'prettier/plugins/estree';
import * as typescript from 'prettier/plugins/typescript';
import { format } from 'prettier/standalone';
import { anyValue } from '../test/any-value';
import { settlePromises } from './evaluate';
import { declaration } from './layout';
import { flatSource, syntaxOf } from './syntax';

const seed = 20240607;
const write = (value, options?) => declaration('expected', syntaxOf(value, 'value', options));
const read = (statement) => new Function('Buffer', `${statement}\nreturn expected;`)(Buffer);
const nested = (statement) => `{\n  {\n${statement}\n  }\n}\n`;

describe('a value written as source', () => {
  it('evaluates to the original', () => {
    const property = fc.property(anyValue, (value) => {
      deepStrictEqual(read(write(value)), value);
      deepStrictEqual(read(`const expected = ${flatSource(syntaxOf(value, ''))};`), value);
    });
    fc.assert(property, { seed, numRuns: 300 });
  });

  it("is laid out as the workspace's Prettier would", async () => {
    const settings = JSON.parse(readFileSync('.prettierrc.json', 'utf8'));
    const options = { ...settings, parser: 'typescript', plugins: [typescript, estree] };
    const property = fc.asyncProperty(anyValue, async (value) => {
      const source = nested(write(value));
      expect(source).toBe(await format(source, options));
    });
    await fc.assert(property, { seed, numRuns: 200 });
  });

  it('passes the linter', () => {
    const rules = { ...js.configs.recommended.rules, 'no-undef': 'off', 'no-unused-vars': 'off' };
    const values = [...fc.sample(anyValue, { seed, numRuns: 100 }), 5e-324, 2 ** 70, 1e23];
    expect(new Linter().verify(write(values), { rules })).toEqual([]);
  });

  it('keeps promises, invalid dates and objects with no prototype', async () => {
    const value = [Promise.resolve([Promise.resolve(1n)]), Promise.reject(new RangeError('no'))];
    const [kept, broken] = read(write(value, { settled: await settlePromises(value) }));
    await expect(broken).rejects.toStrictEqual(new RangeError('no'));
    expect(await (await kept)[0]).toBe(1n);
    expect(read(write(new Date(NaN))).getTime()).toBeNaN();
    expect(Object.getPrototypeOf(read(write(Object.create(null))))).toBeNull();
  });

  it('gives a float32 its short decimal', () => {
    expect(flatSource(syntaxOf(Float32Array.of(0.1, 1e-7, 2.5), ''))).toBe(
      'new Float32Array([0.1, 1e-7, 2.5])',
    );
  });

  it('does not depend on the order of keys', () => {
    expect(write({ b: 1, a: { d: 1, c: 2 } })).toBe(write({ a: { c: 2, d: 1 }, b: 1 }));
  });

  const cycle = { list: [] };
  cycle.list.push(cycle);
  it.each([
    [{ a: [1, () => 1] }, 'value.a[1] is a function'],
    [new Map([['my key', Symbol('s')]]), "value['my key'] is a symbol"],
    [cycle, 'value.list[0] is a circular reference'],
    [{ weak: new WeakMap() }, 'value.weak is an object of class WeakMap'],
    [{ point: new (class Point {})() }, 'value.point is an object of class Point'],
  ])('is refused with its path where there is no literal: %#', (value, message) => {
    expect(() => write(value)).toThrow(message);
  });
});
