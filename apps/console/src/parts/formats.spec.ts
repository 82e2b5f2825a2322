import { formatBytes, formatDuration, formatTime, formatTimeBeside } from './formats';

test.each([
  [null, '–'],
  [-3, '0 ms'],
  [999.4, '999 ms'],
  [999.6, '1.0 s'],
  [59_960, '1 min 0 s'],
  [200_000, '3 min 20 s'],
  [3_599_700, '1 h 0 min'],
  [1000 * 3_600_000 + 300_000, '1,000 h 5 min'],
])('%s ms reads as %s', (ms, text) => {
  expect(formatDuration(ms)).toBe(text);
});

test('sizes go in powers of 1,024', () => {
  const sizes = [0, 1023, 1536, 2 ** 32, 2 ** 50].map(formatBytes);
  expect(sizes).toEqual(['0 B', '1023 B', '1.5 kB', '4.0 GB', '1024.0 TB']);
});

test('times are local, and have their date unless it goes without saying', () => {
  const at = (day: number, hour: number) => new Date(2027, 0, day, hour, 5, 9).getTime();
  expect(formatTime(at(31, 23))).toBe('2027-01-31 23:05:09');
  expect(formatTimeBeside(at(31, 23), at(31, 0))).toBe('23:05:09');
  expect(formatTimeBeside(at(31, 0), at(30, 23))).toBe('2027-01-31 00:05:09');
});
