import { Form, type Pair } from '../form';
import { readCoordSysKeys, type CoordSysKeys } from './coord-sys';

/** An even grid. Pixel (0, 0) is the top left corner of the top left pixel. */
export interface StandardSpatialRef extends CoordSysKeys {
  readonly factory: 'StandardRasterSpatialRef';
  readonly pixel_size: Pair;
  readonly tie_point_pixel: Pair;
  readonly tie_point_map: Pair;
  /** Degrees clockwise. */
  readonly rotation?: number;
}

export const pseudoKeys = [
  'pseudo_geo_point_1',
  'pseudo_geo_point_2',
  'pseudo_geo_point_3',
  'pseudo_geo_point_4',
] as const;

/** Four points, each as pixel x, pixel y, longitude and latitude. */
export interface PseudoSpatialRef extends Record<(typeof pseudoKeys)[number], readonly number[]> {
  readonly factory: 'PseudoRasterSpatialRef';
}

/** The length of each list. Offsets and scales are of line, sample, latitude, longitude, height. */
export const rpcLengths = {
  rpc_offsets: 5,
  rpc_scales: 5,
  rpc_line_num_coeff: 20,
  rpc_line_den_coeff: 20,
  rpc_samp_num_coeff: 20,
  rpc_samp_den_coeff: 20,
} as const;

/** A sensor model of rational polynomials. */
export interface RpcSpatialRef extends Record<keyof typeof rpcLengths, readonly number[]> {
  readonly factory: 'RPCRasterSpatialRef';
}

/** Where a raster's pixels lie on the map. */
export type SpatialRef = StandardSpatialRef | PseudoSpatialRef | RpcSpatialRef;

export const spatialRefFactories = [
  'StandardRasterSpatialRef',
  'PseudoRasterSpatialRef',
  'RPCRasterSpatialRef',
] as const;

export function readSpatialRef(
  json: unknown,
  factories: readonly SpatialRef['factory'][] = spatialRefFactories,
): SpatialRef {
  const form = new Form(json, 'A spatial reference', factories);
  const { factory } = form;
  if (factory === 'StandardRasterSpatialRef') {
    return {
      factory,
      ...readCoordSysKeys(form),
      pixel_size: form.positivePair('pixel_size'),
      tie_point_pixel: form.pair('tie_point_pixel'),
      tie_point_map: form.pair('tie_point_map'),
      ...(form.has('rotation') && { rotation: form.number('rotation') }),
    };
  }
  const lists =
    factory === 'RPCRasterSpatialRef'
      ? Object.entries(rpcLengths).map(([key, length]) => [key, form.numbers(key, length)])
      : pseudoPoints(form).map((point, i) => [pseudoKeys[i], point]);
  return { factory, ...Object.fromEntries(lists) } as SpatialRef;
}

/** ENVI's manuals also put the map first. That order is taken where only it is possible. */
function pseudoPoints(form: Form): number[][] {
  const given = pseudoKeys.map((key) => form.numbers(key, 4));
  const swapped = given.map((point) => [...point.slice(2), ...point.slice(0, 2)]);
  const isOnEarth = ([, , longitude, latitude]: number[]): boolean =>
    Math.abs(longitude!) <= 360 && Math.abs(latitude!) <= 90;
  return !given.every(isOnEarth) && swapped.every(isOnEarth) ? swapped : given;
}

/** The reference of a raster that starts at `corner` of this one, with pixels `scale` as large. */
export function regrid(
  reference: SpatialRef | undefined,
  corner: Pair,
  scale: Pair = [1, 1],
): SpatialRef | undefined {
  const move = (axis: 0 | 1, pixel: number): number => (pixel - corner[axis]) / scale[axis];
  switch (reference?.factory) {
    case undefined:
      return undefined;
    case 'StandardRasterSpatialRef': {
      const { pixel_size: size, tie_point_pixel: tie } = reference;
      return {
        ...reference,
        pixel_size: [size[0] * scale[0], size[1] * scale[1]],
        tie_point_pixel: [move(0, tie[0]), move(1, tie[1])],
      };
    }
    case 'PseudoRasterSpatialRef': {
      const points = pseudoKeys.map((key) => {
        const [x, y, ...map] = reference[key];
        return [key, [move(0, x!), move(1, y!), ...map]] as const;
      });
      return { ...reference, ...Object.fromEntries(points) };
    }
    case 'RPCRasterSpatialRef': {
      // These polynomials count from the centre of the first pixel.
      const [line, sample, ...offsets] = reference.rpc_offsets;
      const [lineScale, sampleScale, ...scales] = reference.rpc_scales;
      return {
        ...reference,
        rpc_offsets: [move(1, line! + 0.5) - 0.5, move(0, sample! + 0.5) - 0.5, ...offsets],
        rpc_scales: [lineScale! / scale[1], sampleScale! / scale[0], ...scales],
      };
    }
  }
}
