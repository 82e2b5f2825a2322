import { servedFilesIn } from './served-files';

test("finds the server's files at any depth, by their paths alone", () => {
  const outputs = {
    raster: { factory: 'URLRaster', url: 'https://radar/proxied/ese/jobs/7/a%20b.png?x=1' },
    list: [1, null, 'http://radar:8181/ese/data/north/line.rd3'],
    folder: 'http://radar:8181/ese/jobs/7/filtered',
    elsewhere: [
      'http://radar/ese/data/../services/GPR/x/submitJob/a.png',
      'javascript:a.png',
      'http:',
    ],
  };
  expect(servedFilesIn(outputs)).toEqual([
    { name: 'a b.png', path: 'ese/jobs/7/a%20b.png' },
    { name: 'line.rd3', path: 'ese/data/north/line.rd3' },
  ]);
});
