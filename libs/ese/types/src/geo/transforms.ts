import type { Pair } from '../form';
import { longitudeLatitude, reprojection, type CoordSysKeys, type Transform } from './coord-sys';
import {
  pseudoKeys,
  type PseudoSpatialRef,
  type RpcSpatialRef,
  type SpatialRef,
  type StandardSpatialRef,
} from './spatial-ref';

export function coordSysOf(reference: SpatialRef): CoordSysKeys {
  return reference.factory === 'StandardRasterSpatialRef' ? reference : longitudeLatitude;
}

/** Finds the pixel position of map coordinates that are given in the system `from`. */
export async function mapToPixel(from: CoordSysKeys, reference: SpatialRef): Promise<Transform> {
  const reproject = await reprojection(from, coordSysOf(reference));
  const toPixel = ownMapToPixel(reference);
  return (x, y) => toPixel(...reproject(x, y));
}

export function pixelToMap(reference: StandardSpatialRef): Transform {
  const { pixel_size: size, tie_point_pixel: pixel, tie_point_map: map } = reference;
  const [cos, sin] = direction(reference);
  return (column, row) => {
    const [across, down] = [(column - pixel[0]) * size[0], (row - pixel[1]) * size[1]];
    return [map[0] + across * cos - down * sin, map[1] - across * sin - down * cos];
  };
}

function ownMapToPixel(reference: SpatialRef): Transform {
  switch (reference.factory) {
    case 'StandardRasterSpatialRef':
      return standardToPixel(reference);
    case 'PseudoRasterSpatialRef':
      return pseudoToPixel(reference);
    case 'RPCRasterSpatialRef':
      return rpcToPixel(reference);
  }
}

function direction({ rotation = 0 }: StandardSpatialRef): Pair {
  const radians = (rotation * Math.PI) / 180;
  return [Math.cos(radians), Math.sin(radians)];
}

function standardToPixel(reference: StandardSpatialRef): Transform {
  const { pixel_size: size, tie_point_pixel: pixel, tie_point_map: map } = reference;
  const [cos, sin] = direction(reference);
  return (x, y) => {
    const [east, south] = [x - map[0], map[1] - y];
    return [
      pixel[0] + (east * cos + south * sin) / size[0],
      pixel[1] + (south * cos - east * sin) / size[1],
    ];
  };
}

/** The affine transform that fits the four points best, by least squares. */
function pseudoToPixel(reference: PseudoSpatialRef): Transform {
  const points = pseudoKeys.map((key) => reference[key]);
  const mean = [0, 1, 2, 3].map((i) => points.reduce((sum, point) => sum + point[i]!, 0) / 4);
  const covariance = (i: number, j: number): number =>
    points.reduce((sum, point) => sum + (point[i]! - mean[i]!) * (point[j]! - mean[j]!), 0);
  const [xx, xy, yy] = [covariance(2, 2), covariance(2, 3), covariance(3, 3)];
  const determinant = xx * yy - xy * xy;
  const fit = (axis: number): ((x: number, y: number) => number) => {
    const perX = (covariance(axis, 2) * yy - covariance(axis, 3) * xy) / determinant;
    const perY = (covariance(axis, 3) * xx - covariance(axis, 2) * xy) / determinant;
    return (x, y) => mean[axis]! + perX * (x - mean[2]!) + perY * (y - mean[3]!);
  };
  const [column, row] = [fit(0), fit(1)];
  return (x, y) => [column(x, y), row(x, y)];
}

/** RPC00B at the model's own mean height, where every term that holds the height is 0. */
function rpcToPixel(reference: RpcSpatialRef): Transform {
  const { rpc_offsets: offsets, rpc_scales: scales } = reference;
  return (longitude, latitude) => {
    const p = (latitude - offsets[2]!) / scales[2]!;
    const l = (longitude - offsets[3]!) / scales[3]!;
    const sum = (c: readonly number[]): number =>
      c[0]! +
      l * (c[1]! + l * (c[7]! + l * c[11]! + p * c[14]!) + p * (c[4]! + p * c[12]!)) +
      p * (c[2]! + p * (c[8]! + p * c[15]!));
    const line = sum(reference.rpc_line_num_coeff) / sum(reference.rpc_line_den_coeff);
    const sample = sum(reference.rpc_samp_num_coeff) / sum(reference.rpc_samp_den_coeff);
    return [sample * scales[1]! + offsets[1]! + 0.5, line * scales[0]! + offsets[0]! + 0.5];
  };
}
