import { scratchFolder, serveFolder } from '@tools/testing';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openRaster } from '../index';

const folder = scratchFolder();
writeFileSync(join(folder, 'a.dat'), Uint8Array.of(1, 2, 3, 4, 5, 6));
writeFileSync(
  join(folder, 'a.hdr'),
  'ENVI\nsamples = 3\nlines = 2\nbands = 1\ndata type = 1\ninterleave = bsq\nbyte order = 0\n',
);

describe.each([true, false])('a URL raster on a server with ranges: %s', (ranges) => {
  it('finds its header despite a query, and reads a window', async () => {
    const { origin } = await serveFolder(folder, { ranges });
    const raster = await openRaster({ factory: 'URLRaster', url: `${origin}/a.dat?key=1.2` });
    const pixels = await raster.read({ band: 0, column: 1, row: 0, columns: 2, rows: 2 });
    expect([...pixels]).toEqual([2, 3, 5, 6]);
  });

  it('is named without its secrets when it is absent', async () => {
    const { origin } = await serveFolder(folder, { ranges });
    const url = `${origin.replace('//', '//ann:secret@')}/b.dat?key=secret`;
    await expect(openRaster({ factory: 'URLRaster', url })).rejects.toThrow(
      `${origin}/b.dat: there is no such file`,
    );
  });
});
