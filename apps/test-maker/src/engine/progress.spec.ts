import { jest } from '@jest/globals';
import { scratchFolder } from '@tools/testing';
import { join } from 'node:path';
import { progressWriter, watchProgress } from './progress';

describe('watching a lane', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  it('lets slow cases follow one another, and names the one that never ends', () => {
    const file = join(scratchFolder(), 'progress');
    const stalls = [];
    const watch = watchProgress(file, () => stalls.push(watch.place()));
    const begin = progressWriter(file);
    for (const place of ['a case with a long name', 'again', 'again']) {
      begin(place);
      jest.advanceTimersByTime(29_000);
    }
    expect(stalls).toEqual([]);
    jest.advanceTimersByTime(2000);
    expect(stalls).toEqual(['again']);
  });
});
