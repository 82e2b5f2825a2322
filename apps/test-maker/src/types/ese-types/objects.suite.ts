import { exactly, throws, type Suite } from '../../suite';
import type { run } from './maker';
import { utm } from './scenes';

const fileTypes = {
  ENVIROI: 'URLROI',
  ENVIVector: 'URLVector',
  ENVIGCPSet: 'GCPSet',
  ENVISpectralLibrary: 'SpectralLibrary',
  ENVITiePointSet: 'TiePointSet',
};

const grid = (keys: object): { type: string; form: object } => ({
  type: 'ENVIGridDefinition',
  form: { factory: 'GridDefinition', coord_sys: utm, ...keys },
});
const extents = [100, 50, 130, 30];
const [pixel_size, counts] = [[10, 5], { ncolumns: 3, nrows: 4 }];
const sameGrid = {
  dehydrated: { ...counts, pixel_size, tie_point_map: [100, 50], tie_point_pixel: [0, 0] },
};

export default {
  suiteName: 'Other ENVI and Esri objects',
  tests: [
    ...Object.entries(fileTypes).map(([type, factory]) => ({
      name: `${type} is a ${factory}`,
      type,
      form: { FACTORY: factory, URL: 'a.xml' },
      expect: { dehydrated: exactly({ factory, url: 'a.xml' }) },
    })),
    {
      name: 'four points with the map first',
      type: 'ENVIPseudoRasterSpatialRef',
      form: {
        factory: 'PseudoRasterSpatialRef',
        pseudo_geo_point_1: [20, 60, 0, 0],
        pseudo_geo_point_2: [24, 60, 400, 0],
        pseudo_geo_point_3: [20, 58, 0, 200],
        pseudo_geo_point_4: [24, 58, 400, 200],
      },
      expect: { dehydrated: { pseudo_geo_point_1: [0, 0, 20, 60] } },
    },
    {
      name: 'an array of paths',
      type: 'ENVIROIArray',
      form: ['a', 'b'],
      expect: { dehydrated: [{ url: 'a' }, { url: 'b' }] },
    },
    {
      name: 'the wrong factory',
      type: 'ENVIROI',
      form: { factory: 'GCPSet', url: 'a' },
      expect: throws('URLROI'),
    },
    {
      name: 'no url',
      type: 'ENVIVector',
      form: { factory: 'URLVector' },
      expect: throws('"url" is missing'),
    },
    {
      name: 'an offset of three',
      type: 'ENVIGCPSet',
      form: { factory: 'GCPSet', url: 'a', apply_offset: [1, 2, 3] },
      expect: throws('2 numbers'),
    },
    {
      name: 'a coordinate system',
      type: 'ENVICoordSys',
      form: utm,
      expect: { dehydrated: exactly(utm) },
    },
    {
      name: 'not both code and text',
      type: 'ENVICoordSys',
      form: { ...utm, coord_sys_string: 'GEOGCS[]' },
      expect: throws('exactly one'),
    },
    { name: 'a grid by extents and cell size', ...grid({ extents, pixel_size }), expect: sameGrid },
    { name: 'by extents and counts', ...grid({ extents, ...counts }), expect: sameGrid },
    {
      name: 'by cell size and counts',
      ...grid({ pixel_size, ...counts, tie_point_map: [100, 50] }),
      expect: sameGrid,
    },
    {
      name: 'which needs a tie point',
      ...grid({ pixel_size, ...counts }),
      expect: throws('tie_point_map'),
    },
    {
      name: 'not by all three',
      ...grid({ extents, pixel_size, ...counts }),
      expect: throws('two of'),
    },
    {
      name: 'extents from the bottom up',
      ...grid({ extents: [100, 30, 130, 50], pixel_size }),
      expect: throws('ymax'),
    },
    {
      name: 'a spatial reference with too few offsets',
      type: 'ENVIRPCRasterSpatialRef',
      form: { factory: 'RPCRasterSpatialRef', rpc_offsets: [1, 2] },
      expect: throws('"rpc_offsets" must be 5 numbers'),
    },
    ...Object.entries({
      GPLinearUnit: { distance: 2, units: 'esriMeters' },
      GPRasterDataLayer: { url: 'a.tif', format: 'tif' },
      GPRasterData: { url: 'https://example.invalid/rest/services/a/ImageServer' },
      GPDataFile: { itemID: '1' },
      GPFeatureRecordSetLayer: { features: [] },
      ENVIRasterSeries: { factory: 'Anything' },
    }).map(([type, form]) => ({
      name: `${type} passes through`,
      type,
      form,
      expect: { dehydrated: exactly(form) },
    })),
  ],
} satisfies Suite<typeof run>;
