import type { Files } from '../../spec-code/files';

/** `scene.dat` with its header. The pixels are bytes, unless a later line says otherwise. */
export function scene(size: [number, number, number], bytes: number[], ...lines: string[]): Files {
  const [columns, rows, bands] = size;
  const layout = [`samples = ${columns}`, `lines = ${rows}`, `bands = ${bands}`, 'data type = 1'];
  return {
    'scene.dat': Uint8Array.from(bytes),
    'scene.hdr': ['ENVI', ...layout, ...lines].join('\n'),
  };
}

export const file = { factory: 'URLRaster', url: 'scene.dat' };

/** 4 × 2 × 2. A pixel is 100 × band + 10 × row + column. Cells of 10 m from (500000, 7000000). */
export const files = scene(
  [4, 2, 2],
  [0, 1, 2, 3, 10, 11, 12, 13, 100, 101, 102, 103, 110, 111, 112, 113],
  'wavelength = {0.66, 0.83}',
  'wavelength units = Micrometers',
  'map info = {UTM, 1, 1, 500000, 7000000, 10, 10, 33, North, WGS-84, units=Meters}',
);

export const utm = { factory: 'CoordSys', coord_sys_code: 32633 };

/** A case that makes a view of the scene. */
export function view(factory: string, keys: object): { files: Files; form: object } {
  return { files, form: { factory, input_raster: file, ...keys } };
}
