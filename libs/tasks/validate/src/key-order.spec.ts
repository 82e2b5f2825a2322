import { dehydrate, hydrate, parseJson, stringifyJson } from './index';

describe('an ORDEREDHASH', () => {
  const keys = ['2020', 'mean', '1999', '7'];
  const there = (text) => hydrate(parseJson(text), 'ORDEREDHASH');
  const back = (hash) => stringifyJson(dehydrate(hash, 'ORDEREDHASH'));

  it('keeps the order of keys that look like integers, there and back', () => {
    const hash = there('{"2020":1,"mean":2,"1999":3,"7":4}');
    expect(Object.keys(hash)).toEqual(keys);
    expect(Object.keys(there(back(hash)))).toEqual(keys);
  });

  it('keeps the order of a Map', () => {
    expect(Object.keys(there(back(new Map(keys.map((key) => [key, 1])))))).toEqual(keys);
  });

  it('follows what a routine adds and deletes', () => {
    const hash = there('{"9":1,"8":2,"7":3}');
    delete hash[8];
    hash[1] = 4;
    expect(Object.keys(hash)).toEqual(['9', '7', '1']);
  });
});
