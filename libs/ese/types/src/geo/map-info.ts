import { enviList, type EnviValue } from '@envi/header';
import type { CoordSysKeys } from './coord-sys';
import { pseudoKeys, rpcLengths, type SpatialRef, type StandardSpatialRef } from './spatial-ref';
import { pixelToMap } from './transforms';

/** The header fields that a spatial reference stands for. */
export const referenceFields = ['map info', 'coordinate system string', 'geo points', 'rpc info'];

const utmCodes = { north: 32600, south: 32700 };
/** Names a system that `map info` has no words for, so that its code survives the file. */
const codedName = /^EPSG:(\d+)$/;

/** The spatial reference in an ENVI header, whose pixels count from 1. */
export function referenceFromHeader(fields: ReadonlyMap<string, string>): SpatialRef | undefined {
  const numbersOf = (key: string): number[] => enviList(fields.get(key)).map(Number);
  return (
    fromMapInfo(fields) ?? fromRpc(numbersOf('rpc info')) ?? fromPoints(numbersOf('geo points'))
  );
}

export function referenceToHeader(reference: SpatialRef | undefined): Record<string, EnviValue> {
  switch (reference?.factory) {
    case undefined:
      return {};
    case 'StandardRasterSpatialRef':
      return toMapInfo(reference);
    case 'RPCRasterSpatialRef': {
      const keys = Object.keys(rpcLengths) as (keyof typeof rpcLengths)[];
      return { 'rpc info': [...keys.flatMap((key) => reference[key]), 0, 0, 1] };
    }
    case 'PseudoRasterSpatialRef': {
      const points = pseudoKeys.map((key) => reference[key]);
      return { 'geo points': points.flatMap(([x, y, lon, lat]) => [x! + 1, y! + 1, lat!, lon!]) };
    }
  }
}

function fromMapInfo(fields: ReadonlyMap<string, string>): StandardSpatialRef | undefined {
  const items = enviList(fields.get('map info'));
  const numbers = items.slice(1, 7).map(Number);
  if (numbers.filter(Number.isFinite).length < 6) return undefined;
  const [column, row, x, y, width, height] = numbers;
  const anticlockwise = Number(/rotation\s*=([^,]+)/i.exec(items.join())?.[1] ?? 0);
  return {
    factory: 'StandardRasterSpatialRef',
    ...namedSystem(items, fields.get('coordinate system string')),
    pixel_size: [width!, height!],
    tie_point_pixel: [column! - 1, row! - 1],
    tie_point_map: [x!, y!],
    ...(anticlockwise ? { rotation: -anticlockwise } : {}),
  };
}

function namedSystem([name = '', ...items]: string[], text: string | undefined): CoordSysKeys {
  const coded = codedName.exec(name);
  if (coded) return { coord_sys_code: Number(coded[1]) };
  const isWgs84 = items.some((item) => /^WGS-?84$/i.test(item));
  const isInFeet = items.some((item) => /^units\s*=.*feet/i.test(item));
  if (isWgs84 && /^geographic/i.test(name)) return { coord_sys_code: 4326 };
  if (isWgs84 && !isInFeet && /^UTM$/i.test(name)) {
    const first = /^south$/i.test(items[7] ?? '') ? utmCodes.south : utmCodes.north;
    return { coord_sys_code: first + Number(items[6]) };
  }
  return text ? { coord_sys_string: text } : {};
}

function toMapInfo(reference: StandardSpatialRef): Record<string, EnviValue> {
  const { coord_sys_code: code, coord_sys_string: text, rotation } = reference;
  const [name, ...system] = systemWords(code);
  const grid = [1, 1, ...pixelToMap(reference)(0, 0), ...reference.pixel_size];
  return {
    'map info': [name, ...grid, ...system, ...(rotation ? [`rotation=${-rotation}`] : [])],
    ...(text !== undefined && { 'coordinate system string': text }),
  };
}

function systemWords(code: number | undefined): [string, ...(string | number)[]] {
  if (code === undefined) return ['Arbitrary'];
  if (code === 4326) return ['Geographic Lat/Lon', 'WGS-84', 'units=Degrees'];
  const isSouth = code > utmCodes.south;
  const zone = code - (isSouth ? utmCodes.south : utmCodes.north);
  if (zone < 1 || zone > 60) return [`EPSG:${code}`];
  return ['UTM', zone, isSouth ? 'South' : 'North', 'WGS-84', 'units=Meters'];
}

function fromRpc(numbers: number[]): SpatialRef | undefined {
  if (numbers.length < 90) return undefined;
  const lists = Object.entries(rpcLengths).map(([key, length]) => [key, numbers.splice(0, length)]);
  return { factory: 'RPCRasterSpatialRef', ...Object.fromEntries(lists) } as SpatialRef;
}

function fromPoints(numbers: number[]): SpatialRef | undefined {
  if (numbers.length !== 16) return undefined;
  const points = pseudoKeys.map((key) => {
    const [x, y, latitude, longitude] = numbers.splice(0, 4);
    return [key, [x! - 1, y! - 1, longitude, latitude]];
  });
  return { factory: 'PseudoRasterSpatialRef', ...Object.fromEntries(points) } as SpatialRef;
}
