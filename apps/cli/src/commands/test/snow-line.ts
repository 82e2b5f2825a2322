import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Writes a RAMAC profile of 41 traces 0.1 m apart and 512 samples of 0.1 ns, with a 500 MHz echo at
 * `timeOf(trace)`. Its GPS runs north from 75° by 0.0001° in ten traces, unless `longitude` is null.
 */
export function writeSnowLine(folder, stem, { timeOf = () => 20, longitude = -36 } = {}) {
  const amplitudes = new Int16Array(41 * 512).map((_, index) => {
    const phase = (Math.PI * 0.5 * ((index % 512) * 0.1 - timeOf(index >> 9))) ** 2;
    return Math.round(9000 * (1 - 2 * phase) * Math.exp(-phase));
  });
  writeFileSync(join(folder, `${stem}.rd3`), amplitudes);
  writeFileSync(
    join(folder, `${stem}.rad`),
    'SAMPLES:512\nFREQUENCY:10000\nDISTANCE FLAG:1\nDISTANCE INTERVAL:0.1\n' +
      'ANTENNAS:500 MHz\nANTENNA SEPARATION:0.3\nLAST TRACE:41\n',
  );
  if (longitude === null) return;
  const fixes = [0, 1, 2, 3, 4].map(
    (fix) => `${10 * fix + 1} 2024-05-01 12:00:0${fix} 75.000${fix} N ${-longitude} W 2660 M 1\n`,
  );
  writeFileSync(join(folder, `${stem}.cor`), fixes.join(''));
}
