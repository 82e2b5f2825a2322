import { DataError } from '../errors';
import { Form, type Pair } from '../form';

/** A coordinate system: an EPSG code or well-known text. Neither means an arbitrary one. */
export interface CoordSysKeys {
  readonly coord_sys_code?: number;
  readonly coord_sys_string?: string;
}

export interface CoordSys extends CoordSysKeys {
  readonly factory: 'CoordSys';
}

export type Transform = (x: number, y: number) => Pair;

export const longitudeLatitude: CoordSysKeys = { coord_sys_code: 4326 };

export function readCoordSys(json: unknown): CoordSys {
  const form = new Form(json, 'A coordinate system', ['CoordSys']);
  return { factory: form.factory, ...readCoordSysKeys(form) };
}

export function readCoordSysKeys(form: Form): CoordSysKeys {
  return form.oneOf('coord_sys_code', 'coord_sys_string') === 'coord_sys_code'
    ? { coord_sys_code: form.wholeNumber('coord_sys_code', 1) }
    : { coord_sys_string: form.text('coord_sys_string') };
}

/** Converts map coordinates, x (or longitude) first, from one system to another. */
export async function reprojection(from: CoordSysKeys, to: CoordSysKeys): Promise<Transform> {
  const [source, target] = [definitionOf(from), definitionOf(to)];
  if (source === target) return (x, y) => [x, y];
  const { default: proj4 } = await import('proj4');
  try {
    const converter = proj4(source, target);
    return (x, y) => converter.forward<[number, number]>([x, y]);
  } catch (cause) {
    throw new DataError(
      'unsupported',
      `Cannot convert from ${source.slice(0, 40)} to ${target.slice(0, 40)}. Codes are known for ` +
        'WGS 84 and its UTM zones; give any other system as "coord_sys_string".',
      { cause },
    );
  }
}

function definitionOf({ coord_sys_code: code, coord_sys_string: text }: CoordSysKeys): string {
  return code === undefined ? (text ?? 'an arbitrary system') : `EPSG:${code}`;
}
