import { GprError } from '@gpr/core';
import {
  metresPerUnitOf,
  parseTable,
  quote,
  refuseRow,
  requireNoExtraCells,
  type Table,
} from '@gpr/formats/browser';
import { isOnGlobe, type XyzPoint } from '../maps/grid-points';
import { namesFound, requireNumbers } from './table-columns';

const LATITUDE = ['latitude', 'lat'];
const LONGITUDE = ['longitude', 'lon', 'long', 'lng'];
const DEPTH = ['depth meters', 'depth m'];
const VALUE = ['z', 'value', 'depth'];

export interface ParseXyzOptions {
  /**
   * The value's column. Default: `depth_meters` negated, as a plain XYZ file has it; else `z`,
   * `value` or `depth` as it stands.
   */
  column?: string;
  onWarning?: (warning: string) => void;
}

/** Reads an XYZ file: latitude, longitude and a value, in that order or under those names. */
export function parseXyz(text: string, { column, onWarning }: ParseXyzOptions = {}): XyzPoint[] {
  if (/^\s*\{/.test(text)) {
    throw new GprError('unsupported', 'GeoJSON is not gridded. Write the points as .xyz or .csv.');
  }
  const table = parseTable(text, [...LATITUDE, ...LONGITUDE, ...DEPTH]);
  if (table.rows === 0) throw new GprError('bad-file', 'It has no points. Make some with gpr xyz.');
  const [latitudeColumn, longitudeColumn, valueColumn] = columnsOf(table, column);
  requireNoExtraCells(table);
  if (mixesLayers(table)) {
    onWarning?.(
      'It has several layers, which are taken as one surface. Give gpr xyz --layer NAME.',
    );
  }
  const latitudes = requireNumbers(table, latitudeColumn, 'latitude');
  const longitudes = requireNumbers(table, longitudeColumn, 'longitude');
  const sign = column === undefined && valueColumn === table.findColumn(...DEPTH) ? -1 : 1;
  const values = requireNumbers(table, valueColumn, 'value');
  const name = table.names?.[valueColumn];
  if (column === undefined && sign === 1 && name && !mayBeNegatedMetres(name, values)) {
    const quoted = quote(name);
    onWarning?.(
      `The column ${quoted} is taken as it stands, but will be labelled as metres, negative down. ` +
        `To label it by its name, give --column ${quoted}.`,
    );
  }
  return Array.from(values, (value, row) => {
    const point = { latitude: latitudes[row]!, longitude: longitudes[row]!, value: sign * value };
    if (isOnGlobe(point)) return point;
    const place = `${point.latitude} ${point.longitude}`;
    return refuseRow(table, row, `${place} is not a latitude and then a longitude, in degrees.`);
  });
}

function mayBeNegatedMetres(name: string, values: Float64Array): boolean {
  const isTime = /(?<![a-z])ns(?![a-z])/i.test(name);
  return !isTime && metresPerUnitOf(name) === 1 && values.some((value) => value < 0);
}

/** One reflector may have another name on each profile, so only a change within a profile counts. */
function mixesLayers(table: Table): boolean {
  const [layer, profile] = [table.findColumn('layer'), table.findColumn('profile')];
  if (layer === undefined) return false;
  const changes = (row: number, column?: number): boolean =>
    column !== undefined && table.text(row, column) !== table.text(row - 1, column);
  for (let row = 1; row < table.rows; row++) {
    if (changes(row, layer) && !changes(row, profile)) return true;
  }
  return false;
}

function columnsOf(table: Table, wanted: string | undefined): [number, number, number] {
  const [latitude, longitude] = [table.findColumn(...LATITUDE), table.findColumn(...LONGITUDE)];
  const isPlain = table.columns === 3 && wanted === undefined;
  if (isPlain && latitude === undefined && longitude === undefined) {
    // Under the names x and y, other programs put the longitude first.
    if (table.findColumn('x') === undefined) return [0, 1, 2];
  }
  const value = table.findColumn(...(wanted === undefined ? [...DEPTH, ...VALUE] : [wanted]));
  if (latitude !== undefined && longitude !== undefined) {
    if (value !== undefined) return [latitude, longitude, value];
    if (isPlain) return [latitude, longitude, 3 - latitude - longitude];
  }
  throw new GprError(
    'bad-file',
    `It needs the columns latitude, longitude and ${wanted ?? 'a value'}, but ${namesFound(table)}` +
      `${table.names ? '' : ` and ${table.columns} columns`}.`,
  );
}
