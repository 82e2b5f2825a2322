import { TaskRegistry } from '@tasks/registry';
import { dehydrateObjects, hydrateObjects } from '@tasks/validate';
import { describeWithData, describeWithProgram, scratchFolder, testData } from '@tools/testing';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  createRaster,
  openRaster,
  registerEseTypes,
  registerRasterReader,
  registerSpectralIndex,
  writeRaster,
} from '../index';

const spatialRef = {
  factory: 'StandardRasterSpatialRef',
  coord_sys_code: 32719,
  pixel_size: [2, 3],
  tie_point_pixel: [0, 0],
  tie_point_map: [400_000, 6_000_000],
};

/** A rough surface that notes the windows that are read of it. */
function surface(columns = 12, rows = 9, keys = {}) {
  const reads = [];
  const raster = createRaster({
    ...{ columns, rows, bands: 3, dataType: 'float32', spatialRef, ...keys },
    read({ signal, ...window }) {
      signal?.throwIfAborted();
      reads.push(window);
      return Array.from({ length: window.columns * window.rows }, (_, i) => {
        const [x, y] = [
          window.column + (i % window.columns),
          window.row + Math.floor(i / window.columns),
        ];
        return ((x * x + 7 * y + x * y) % 23) + 100 * window.band;
      });
    },
  });
  return { raster, reads };
}

function contextIn(workingFolder, options = {}) {
  const registry = new TaskRegistry({ path: [] });
  registerEseTypes(registry);
  return registry.createContext({ workingFolder, ...options });
}

describe('a chain of virtual rasters', () => {
  it('reads nothing until asked, and then only the pixels and bands that it needs', async () => {
    const { raster, reads } = surface(1e6, 1e6);
    const subset = { factory: 'SubsetRaster', input_raster: raster, sub_rect: [50, 60, 999, 999] };
    const chain = await openRaster({
      factory: 'PixelwiseBandMathRaster',
      input_raster: subset,
      expression: 'b3 * b3',
    });
    expect(reads).toEqual([]);
    await chain.read({ column: 1, row: 2, columns: 3, rows: 4 });
    expect(reads).toEqual([{ band: 2, column: 51, row: 62, columns: 3, rows: 4 }]);
  });

  it('skips the rows that an overview does not need', async () => {
    const { raster, reads } = surface(1000, 100_000);
    const overview = await openRaster({
      factory: 'ResampleRaster',
      input_raster: raster,
      dimensions: [8, 8],
    });
    await overview.read();
    expect(reads.map(({ rows }) => rows)).toEqual(Array(8).fill(1));
  });

  it('gives the same pixels through any window', async () => {
    const small = fc.nat(5);
    const method = fc.constantFrom('nearest neighbor', 'bilinear', 'cubic convolution');
    const scale = fc.constantFrom(0.3, 1, 1.7, 6);
    const agrees = async (method, pixel_scale, column, row) => {
      const input_raster = surface(40, 40).raster;
      const view = await openRaster({
        factory: 'ResampleRaster',
        input_raster,
        method,
        pixel_scale,
      });
      const whole = await view.read();
      const at = row * view.columns + column;
      expect(await view.read({ column, row, columns: 2, rows: 1 })).toEqual(
        whole.slice(at, at + 2),
      );
    };
    await fc.assert(fc.asyncProperty(method, scale, small, small, agrees), {
      seed: 1,
      numRuns: 25,
    });
  });

  it('takes an index that a user has registered', async () => {
    const index = { name: 'Difference', expression: 'b1 - b2', wavelengthsNm: [1600, 550] };
    registerSpectralIndex(index);
    expect(() => registerSpectralIndex(index)).toThrow(/already registered/);
    const metadata = { wavelength: [560, 860, 1610], 'wavelength units': 'nm' };
    const input_raster = surface(1, 1, { metadata }).raster;
    const view = await openRaster({
      factory: 'SpectralIndexRaster',
      input_raster,
      index: 'difference',
    });
    expect([...(await view.read())]).toEqual([200]);
  });
});

describe('writing a raster', () => {
  const list = (length, first) => Array.from({ length }, (_, i) => first + i);
  const references = [
    { ...spatialRef, rotation: 30 },
    { ...spatialRef, coord_sys_code: 3413 },
    { ...spatialRef, coord_sys_code: undefined, coord_sys_string: 'LOCAL_CS["site",UNIT["m",1]]' },
    {
      factory: 'PseudoRasterSpatialRef',
      ...Object.fromEntries([1, 2, 3, 4].map((n) => [`pseudo_geo_point_${n}`, list(4, 10 * n)])),
    },
    {
      factory: 'RPCRasterSpatialRef',
      ...{ rpc_offsets: list(5, 1), rpc_scales: list(5, 6) },
      ...{ rpc_line_num_coeff: list(20, 20), rpc_line_den_coeff: list(20, 40) },
      ...{ rpc_samp_num_coeff: list(20, 60), rpc_samp_den_coeff: list(20, 80) },
    },
  ];

  it.each(references)('keeps pixels, metadata and a $factory', async (reference) => {
    const metadata = { 'band names': ['1', 'b', 'c'], 'data ignore value': -1, sensor: 'Snø' };
    const { raster } = surface(3, 2, { metadata, spatialRef: reference });
    const again = await openRaster(
      (await writeRaster(join(scratchFolder(), 'a.dat'), raster)).path,
    );
    expect(again).toMatchObject({ metadata, dataType: 'float32' });
    expect(again.spatialRef).toEqual(reference);
    expect(await again.read({ band: 2 })).toEqual(await raster.read({ band: 2 }));
  });

  it('leaves nothing when it fails, and replaces nothing unasked', async () => {
    const folder = scratchFolder();
    const [path, { raster }] = [join(folder, 'a.dat'), surface()];
    await expect(writeRaster(path, raster, { signal: AbortSignal.abort() })).rejects.toThrow(
      /abort/,
    );
    expect(readdirSync(folder)).toEqual([]);
    await writeRaster(path, raster);
    await expect(writeRaster(join(folder, 'a.img'), raster)).rejects.toThrow(/a\.hdr.*exists/);
  });

  it("gives a URL to a raster that code made, even from a file's raster", async () => {
    const context = contextIn(scratchFolder());
    const opened = await openRaster(
      (await writeRaster('a.dat', surface(2, 1).raster, context)).path,
    );
    const form = await dehydrateObjects({ ...opened, read: () => [7, 8] }, 'ENVIRASTER', context);
    expect(form).toMatchObject({
      factory: 'URLRaster',
      auxiliary_url: [expect.stringMatching(/hdr$/)],
    });
    expect([...(await (await openRaster(form)).read())]).toEqual([7, 8]);
  });
});

describe("the host's path hook", () => {
  const refusing = (pattern, folder) => (uri, access) => {
    if (pattern.test(uri)) throw new Error(`no ${access} of ${uri}`);
    return uri.startsWith(folder) ? uri : join(folder, uri);
  };

  it.each([
    ['ENVIRASTER', { factory: 'MetaspectralRaster', input_rasters: ['a.dat', 'secret'] }],
    ['ENVIROI', { factory: 'URLROI', url: 'secret' }],
    ['GPDataFile', { URL: 'secret' }],
  ])('sees what a %s names', async (type, form) => {
    const folder = scratchFolder();
    await writeRaster(join(folder, 'a.dat'), surface().raster);
    const context = contextIn(folder, { resolveUri: refusing(/secret/, folder) });
    await expect(hydrateObjects(form, type, context)).rejects.toThrow('no read of secret');
  });

  it('sees headers too', async () => {
    const folder = scratchFolder();
    await writeRaster(join(folder, 'a.dat'), surface().raster);
    const context = { resolveUri: refusing(/hdr$/, folder) };
    await expect(openRaster('a.dat', context)).rejects.toThrow(/no read of .*hdr/);
    await expect(writeRaster('b.dat', surface().raster, context)).rejects.toThrow(
      /no write of .*hdr/,
    );
  });
});

describe('a file of another format', () => {
  it('goes to a registered reader, by extension or by name', async () => {
    const open = async (_, { datasetIndex = 0 }) => surface(datasetIndex + 1).raster;
    registerRasterReader({ name: 'Made', accepts: (place) => place.endsWith('.made'), open });
    const named = { factory: 'URLRaster', url: 'a', format: 'made', dataset_index: 4 };
    expect([(await openRaster('a.made')).columns, (await openRaster(named)).columns]).toEqual([
      1, 5,
    ]);
  });
});

describeWithProgram('gdal_translate', 'against GDAL', () => {
  it('reads its GeoTIFF of our file, and resamples as it does', async () => {
    const folder = scratchFolder();
    const { path } = await writeRaster(join(folder, 'a.dat'), surface().raster);
    const tiff = join(folder, 'b.tif');
    execFileSync('gdal_translate', ['-q', '-outsize', '30', '20', '-r', 'bilinear', path, tiff]);
    const theirs = await openRaster(tiff);
    const ours = await openRaster({
      factory: 'ResampleRaster',
      input_raster: path,
      dimensions: [30, 20],
      method: 'bilinear',
    });
    const close = (values) => Array.from(values, (value) => expect.closeTo(value, 3));
    expect(theirs.spatialRef).toEqual({ ...ours.spatialRef, pixel_size: close([0.8, 1.35]) });
    const window = { band: 1, column: 3, row: 2 };
    expect([...(await theirs.read(window))]).toEqual(close(await ours.read(window)));
  });
});

describeWithData('a raster that ENVI saved', () => {
  it('gives the NDVI of its last two bands', async () => {
    const path = testData('radar/envi/envipyengine/checkerboard.dat');
    const ndvi = await openRaster({
      factory: 'SpectralIndexRaster',
      input_raster: path,
      index: 'NDVI',
    });
    const [bytes, size] = [readFileSync(path), ndvi.columns * ndvi.rows];
    const expected = Float32Array.from({ length: size }, (_, i) => {
      const [red, infrared] = [bytes[2 * size + i], bytes[3 * size + i]];
      return (infrared - red) / (infrared + red);
    });
    expect((await ndvi.read()).every((value, i) => Object.is(value, expected[i]))).toBe(true);
    expect(bytes).toHaveLength(4 * size);
  });
});
