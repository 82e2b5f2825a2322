import { throws, type Suite } from '../../suite';
import type { run } from './maker';
import { file, files, scene, utm, view } from './scenes';

const firstBand = (...values: number[]): object => ({ pixels: { 0: values } });
const squares = scene([6, 1, 1], [0, 1, 4, 9, 16, 25]);
const grid = (keys: object, method?: string): ReturnType<typeof view> =>
  view('SpatialGridRaster', {
    method,
    grid_definition: { factory: 'GridDefinition', coord_sys: utm, ...keys },
  });
const onMap = {
  factory: 'StandardRasterSpatialRef',
  coord_sys_code: 32633,
  pixel_size: [1, 1],
  tie_point_pixel: [0, 0],
  tie_point_map: [0, 0],
};

/** The scene under another spatial reference, on a grid of 2 × 1 cells of one degree. */
function placed(spatialref: object, west: number, north: number): ReturnType<typeof view> {
  const { form } = view('MetadataOverrideRaster', { metadata: {}, spatialref });
  const coord_sys = { factory: 'CoordSys', coord_sys_code: 4326 };
  const cells = grid({
    coord_sys,
    extents: [west, north, west + 2, north - 1],
    pixel_size: [1, 1],
  });
  return { files, form: { ...cells.form, input_raster: form } };
}
const term = (index: number, value = 1): number[] =>
  Array.from({ length: 20 }, (_, i) => (i === index ? value : 0));

/** At the pixel where b1 = 2 and b2 = 102. */
const expressions = {
  '1 + 2 * b1 - b2 / 4': -20.5,
  '-b1^2 + 2**3**2': 508,
  '(b2 - b1) / 5 / 2': 10,
  'b2 mod 10 + 1e1 + .5': 12.5,
  'SQRT(b2 - 2) * max(B1, 3)': 30,
  'b2 < 50 > 60': 60,
  '(b1 gt 1 and b2 le 102) + (b1 eq 3 or b1 ne 2)': 1,
  'round(-2.5) + fix(-1.9) + alog10(100)': -2,
  'b1 / 0': Infinity,
};
const malformed = {
  'b1 +': /its end/,
  'b1 b2': /"b2" at character 4/,
  b3: /b1 to b2/,
  b0: /"b0"/,
  'max(b1)': /needs ","/,
  'process.exit(1)': /"process"/,
  'constructor(b1)': /"constructor"/,
  [`${'('.repeat(70)}b1`]: /64 deep/,
};

export default {
  suiteName: 'Virtual rasters',
  tolerance: 1e-6,
  tests: [
    {
      name: 'a subset has both corners, and its bands in the order given',
      ...view('SubsetRaster', { sub_rect: [1, 1, 2, 1], bands: [1, 0] }),
      expect: {
        pixels: [
          [111, 112],
          [11, 12],
        ],
        metadata: { wavelength: [0.83, 0.66], 'x start': 2, 'y start': 2 },
        spatialRef: { tie_point_pixel: [-1, -1] },
      },
    },
    {
      name: 'one band may be a scalar',
      ...view('SubsetRaster', { bands: 1 }),
      window: { rows: 1 },
      expect: { pixels: [[100, 101, 102, 103]] },
    },
    {
      name: 'a subset in map units',
      ...view('SubsetRaster', {
        sub_rect: [500_010, 6_999_990, 500_025, 7_000_500],
        spatialref: onMap,
      }),
      expect: firstBand(1, 2),
    },
    {
      name: 'a subset that leaves the raster',
      ...view('SubsetRaster', { sub_rect: [0, 0, 4, 1] }),
      expect: throws('[0, 0, 3, 1]'),
    },
    {
      name: 'a band that is not there',
      ...view('SubsetRaster', { bands: [2] }),
      expect: throws('no band 2'),
    },
    {
      name: 'half the size, bilinear, gives the mean of each four',
      ...view('ResampleRaster', { pixel_scale: 2, method: 'Bilinear' }),
      expect: { ...firstBand(5.5, 7.5), spatialRef: { pixel_size: [20, 20] } },
    },
    {
      name: 'twice the width repeats each pixel',
      ...view('ResampleRaster', { dimensions: [8, 2] }),
      window: { row: 1, columns: 5 },
      expect: { ...firstBand(10, 10, 11, 11, 12), dataType: 'uint8' },
    },
    {
      name: 'a scale for each axis',
      ...view('ResampleRaster', { pixel_scale: [3, 1] }),
      expect: firstBand(1, 3, 11, 13),
    },
    {
      name: 'cubic convolution reproduces a parabola',
      ...view('ResampleRaster', {
        column_mapping: [1.5, 2.25, 5],
        row_mapping: [0],
        method: 'cubic convolution',
      }),
      files: squares,
      expect: firstBand(1.5 ** 2, 2.25 ** 2, 25),
    },
    {
      name: 'two ways to resample',
      ...view('ResampleRaster', { pixel_scale: 2, dimensions: [1, 1] }),
      expect: throws('exactly one'),
    },
    {
      name: 'an unknown method',
      ...view('ResampleRaster', { pixel_scale: 2, method: 'best' }),
      expect: throws('bilinear'),
    },
    {
      name: 'a grid that hangs over the edge',
      ...grid(
        { extents: [500_025, 6_999_990, 500_055, 6_999_980], pixel_size: [10, 10] },
        'bilinear',
      ),
      expect: firstBand(12.5, 13, NaN),
    },
    {
      name: 'a grid in another system: 15° E is the middle of zone 33, and the equator its origin',
      ...grid({
        coord_sys: { factory: 'CoordSys', coord_sys_code: 4326 },
        extents: [14.9, 0.1, 15.1, -0.1],
        ncolumns: 1,
        nrows: 1,
      }),
      files: scene(
        [3, 1, 1],
        [7, 8, 9],
        'map info = {UTM, 1, 1, 499985, 5, 10, 10, 33, North, WGS-84}',
      ),
      expect: firstBand(8),
    },
    {
      name: 'a raster turned a quarter clockwise has its rows to the west',
      ...placed({ ...onMap, coord_sys_code: 4326, rotation: 90, tie_point_map: [20, 60] }, 18, 59),
      expect: firstBand(11, 1),
    },
    {
      name: 'a raster placed by four points',
      ...placed(
        {
          factory: 'PseudoRasterSpatialRef',
          pseudo_geo_point_1: [0, 0, 20, 60],
          pseudo_geo_point_2: [4, 0, 24, 60],
          pseudo_geo_point_3: [0, 2, 20, 58],
          pseudo_geo_point_4: [4, 2, 24, 58],
        },
        22,
        59,
      ),
      expect: firstBand(12, 13),
    },
    {
      name: 'a raster placed by polynomials',
      ...placed(
        {
          factory: 'RPCRasterSpatialRef',
          rpc_offsets: [0, 0, 59.5, 20.5, 0],
          rpc_scales: [1, 1, 1, 1, 1],
          rpc_line_num_coeff: term(2, -1),
          rpc_line_den_coeff: term(0),
          rpc_samp_num_coeff: term(1),
          rpc_samp_den_coeff: term(0),
        },
        21,
        59,
      ),
      expect: firstBand(11, 12),
    },
    {
      name: 'gain and offset go by band',
      ...view('GainOffsetRaster', { gain: [2, 0.5], offset: [-1, 1] }),
      window: { column: 3, row: 1 },
      expect: { pixels: [[25], [57.5]] },
    },
    {
      name: 'an ignored value becomes NaN',
      ...view('GainOffsetRaster', { gain: 2, offset: 0 }),
      files: scene([2, 1, 1], [255, 4], 'data ignore value = 255'),
      expect: firstBand(NaN, 8),
    },
    {
      name: 'too few gains',
      ...view('GainOffsetRaster', { gain: [2], offset: [0, 0] }),
      expect: throws('2, not 1'),
    },
    ...Object.entries(expressions).map(([expression, value]) => ({
      name: `band math: ${expression}`,
      ...view('PixelwiseBandMathRaster', { expression }),
      window: { column: 2, columns: 1, rows: 1 },
      expect: { pixels: [[value]] },
    })),
    ...Object.entries(malformed).map(([expression, message]) => ({
      name: `band math refuses ${expression.slice(0, 20)}`,
      ...view('PixelwiseBandMathRaster', { expression }),
      expect: throws(message),
    })),
    {
      name: 'NDVI takes the nearest bands, by either name',
      ...view('SpectralIndexRaster', { index: ['ndvi', 'Normalized Difference Vegetation Index'] }),
      window: { row: 1, columns: 1 },
      expect: { pixels: [[100 / 120], [100 / 120]], metadata: { 'band names': ['NDVI', 'NDVI'] } },
    },
    {
      name: 'an index needs wavelengths',
      ...view('SpectralIndexRaster', { index: 'NDVI' }),
      files: squares,
      expect: throws('wavelength'),
    },
    {
      name: 'and bands that differ',
      ...view('SpectralIndexRaster', {
        index: 'NDVI',
        input_raster: view('SubsetRaster', { bands: 0 }).form,
      }),
      expect: throws('separate bands'),
    },
    {
      name: 'new metadata leave the pixels',
      ...view('MetadataOverrideRaster', { metadata: { BAND_NAMES: ['red', 'infrared'] } }),
      window: { columns: 1 },
      expect: {
        ...firstBand(0, 10),
        metadata: { 'band names': ['red', 'infrared'], wavelength: [0.66, 0.83] },
      },
    },
    {
      name: 'but cannot resize them',
      ...view('MetadataOverrideRaster', { metadata: { samples: 9 } }),
      expect: throws('"samples"'),
    },
    {
      name: 'a stack of a file and a view stays a chain, and writes nothing',
      files,
      form: {
        factory: 'MetaspectralRaster',
        input_rasters: [file, view('PixelwiseBandMathRaster', { expression: '-b2' }).form],
      },
      window: { column: 3, row: 1 },
      expect: {
        pixels: [[13], [113], [-113]],
        written: [],
        dehydrated: { input_rasters: [file, { expression: '-b2', input_raster: file }] },
      },
    },
    {
      name: 'a stack of two sizes',
      files,
      form: {
        factory: 'MetaspectralRaster',
        input_rasters: [file, view('ResampleRaster', { pixel_scale: 2 }).form],
      },
      expect: throws(/4 × 2.*2 × 1/),
    },
  ],
} satisfies Suite<typeof run>;
