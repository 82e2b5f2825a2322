import { throws, type Suite } from '../../suite';
import type { run } from './maker';
import { file, files, scene } from './scenes';

/** 2 × 2 × 2, with the bands [1, 2, 3, 4] and [5, 6, 7, 8]. */
const interleaved = {
  bsq: [1, 2, 3, 4, 5, 6, 7, 8],
  bil: [1, 2, 5, 6, 3, 4, 7, 8],
  bip: [1, 5, 2, 6, 3, 7, 4, 8],
};

/** One pixel of each type, most significant byte first. */
const bigEndian: [code: number, bytes: number[], value: number][] = [
  [2, [0xff, 0xfe], -2],
  [12, [0xff, 0xfe], 65_534],
  [3, [0xff, 0xff, 0xff, 0xfd], -3],
  [13, [0x80, 0, 0, 1], 2 ** 31 + 1],
  [4, [0x3f, 0xc0, 0, 0], 1.5],
  [5, [0xc0, 4, 0, 0, 0, 0, 0, 0], -2.5],
  [14, [255, 255, 255, 255, 255, 255, 255, 252], -4],
  [15, [0, 0, 1, 0, 0, 0, 0, 1], 2 ** 40 + 1],
];

export default {
  suiteName: 'Rasters in files',
  tests: [
    {
      name: 'the header gives the size, metadata and place, and is named on the way out',
      files,
      form: { FACTORY: 'urlraster', URL: 'scene.dat' },
      expect: {
        columns: 4,
        rows: 2,
        metadata: { wavelength: [0.66, 0.83] },
        spatialRef: { coord_sys_code: 32633, tie_point_pixel: [0, 0], pixel_size: [10, 10] },
        dehydrated: { ...file, auxiliary_url: ['scene.hdr'] },
      },
    },
    ...Object.entries(interleaved).map(([interleave, bytes]) => ({
      name: `the second column of a ${interleave} file with a header offset`,
      files: scene([2, 2, 2], [9, ...bytes], `interleave = ${interleave}`, 'header offset = 1'),
      form: 'scene.dat',
      window: { column: 1 },
      expect: {
        pixels: [
          [2, 4],
          [6, 8],
        ],
      },
    })),
    ...bigEndian.flatMap(([code, bytes, value]) =>
      [bytes.toReversed(), bytes].map((stored, order) => ({
        name: `data type ${code} in byte order ${order}`,
        files: scene([1, 1, 1], stored, `data type = ${code}`, `byte order = ${order}`),
        form: file,
        expect: { pixels: [[value]] },
      })),
    ),
    {
      name: 'complex data',
      files: scene([1, 1, 1], [0], 'data type = 6'),
      form: file,
      expect: throws({ code: 'unsupported' }),
    },
    {
      name: 'a file that is cut short',
      files: scene([2, 2, 1], [1, 2, 3]),
      form: file,
      expect: throws(/scene\.dat.* 3 bytes.* need 4/),
    },
    { name: 'no file', form: file, expect: throws(/scene\.dat.*no such file/) },
    { name: 'no header', files: { 'scene.dat': 'x' }, form: file, expect: throws(/scene\.hdr/) },
    {
      name: 'a window that leaves the raster',
      files,
      form: file,
      window: { column: 3, columns: 2 },
      expect: throws('4 × 2'),
    },
    {
      name: 'a second dataset',
      files,
      form: { ...file, dataset_index: 1 },
      expect: throws('dataset_index 0'),
    },
    {
      name: 'a dataset by index and by name',
      files,
      form: { ...file, dataset_index: 0, dataset_name: 'a' },
      expect: throws('not both'),
    },
    {
      name: 'a format with no reader',
      files,
      form: { ...file, format: 'eos_modis' },
      expect: throws(/eos_modis.*envi/),
    },
    {
      name: 'a factory that is misspelled',
      form: { factory: 'SubsetRastr' },
      expect: throws('Use SubsetRaster'),
    },
    ...Object.entries({
      JPIP: 'jpip://example.invalid/a.jp2',
      WCS: 'https://example.invalid/ows?SERVICE=WCS&coverage=a',
      ImageServer: 'https://example.invalid/rest/services/a/ImageServer',
    }).map(([service, url]) => ({
      name: `a ${service} source`,
      form: url,
      expect: throws({ code: 'unsupported', message: new RegExp(`${service} sources`) }),
    })),
  ],
} satisfies Suite<typeof run>;
