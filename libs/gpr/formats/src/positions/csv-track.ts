import { GprError } from '@gpr/core';
import { parseNumber } from '../text/numbers';
import { parseTable, type Table } from '../text/table';
import { requireNoExtraCells } from '../text/table-faults';
import { metresPerUnitOf } from '../text/units';
import { positionOf, signed } from './fix-list';
import type { Track } from './track';

const inUnits = (units: string, names: string): string[] =>
  names.split(' ').flatMap((name) => [name, ...units.split(' ').map((unit) => name + unit)]);
const lengthNames = (names: string): string[] => inUnits('m meters metres cm km ft feet', names);
const angleNames = (names: string): string[] => inUnits('deg degrees dd', names);

const NAMES = {
  trace: inUnits('number no nr index', 'trace scan'),
  distance: lengthNames('distance dist chainage'),
  latitude: angleNames('latitude lat'),
  longitude: angleNames('longitude lon long lng'),
  x: lengthNames('easting east x e'),
  y: lengthNames('northing north y n'),
  elevation: lengthNames('elevation elev ele altitude alt height z h'),
};

/** How far x and y may stray from their first values. A long traverse is like a scan of a wall. */
const [SURELY_DEGREES, PERHAPS_DEGREES] = [0.2, 5];

type Columns = Partial<Record<keyof typeof NAMES, number>>;

/** Reads a table of positions. A cell that cannot be read is NaN, for the caller to count. */
export function parseCsvTrack(text: string, file: string, warn: (warning: string) => void): Track {
  const table = parseTable(text, Object.values(NAMES).flat());
  const columns = namedColumns(table) ?? bareColumns(table);
  if (!columns) {
    throw new GprError(
      'bad-file',
      'Its columns cannot be told apart. Name them in a first row: latitude and longitude, or ' +
        'easting and northing, and optionally elevation and either trace or distance.',
      { file },
    );
  }
  requireNoExtraCells(table, file);
  const lengths = (column?: number): number[] | undefined => {
    if (column === undefined) return undefined;
    const unit = metresPerUnitOf(table.names?.[column] ?? '');
    return Array.from(table.numbers(column), (value) => value * unit);
  };
  const elevations = lengths(columns.elevation);
  const height = (row: number): number | undefined =>
    Number.isFinite(elevations?.[row]) ? elevations?.[row] : undefined;
  const geographic = columns.latitude !== undefined && columns.longitude !== undefined;
  const [xs, ys] = geographic
    ? [degrees(table, columns.longitude!), degrees(table, columns.latitude!)]
    : [lengths(columns.x)!, lengths(columns.y)!];
  const inDegrees = geographic || mayBeDegrees(xs, ys, SURELY_DEGREES);
  if (!inDegrees && !xs.every(Number.isInteger) && mayBeDegrees(xs, ys, PERHAPS_DEGREES)) {
    warn(
      `${file}: its x and y are taken as metres. If they are degrees, name them longitude and latitude.`,
    );
  }
  const points = inDegrees
    ? xs.map((x, row) => positionOf(ys[row]!, x > 180 && x <= 360 ? x - 360 : x, height(row)))
    : xs.map((x, row) => ({
        x,
        y: ys[row]!,
        ...(height(row) === undefined ? {} : { elevationM: height(row) }),
      }));
  return { points, traces: lengths(columns.trace), distancesM: lengths(columns.distance) };
}

function namedColumns(table: Table): Columns | undefined {
  const found: Columns = Object.fromEntries(
    Object.entries(NAMES).map(([key, names]) => [key, table.findColumn(...names)]),
  );
  const has = (...columns: (number | undefined)[]): boolean => !columns.includes(undefined);
  return has(found.latitude, found.longitude) || has(found.x, found.y) ? found : undefined;
}

/** Without names, only projected coordinates are unmistakable: degrees come in either order. */
function bareColumns(table: Table): Columns | undefined {
  if (table.names || table.rows === 0 || table.columns > 3) return undefined;
  const projected = [0, 1].every((column) => Math.abs(table.numbers(column)[0]!) > 10_000);
  return projected ? { x: 0, y: 1, elevation: 2 } : undefined;
}

/** Signed decimal degrees, or degrees with a hemisphere, minutes and seconds: `46°24'53.7"N`. */
function degrees(table: Table, column: number): number[] {
  const westward = /[([]\s*(°|deg\w*)?\s*[SW]\s*[)\]]/i.test(table.names?.[column] ?? '');
  return Array.from(table.numbers(column), (value, row) => {
    if (!Number.isNaN(value)) return westward ? -value : value;
    const text = table.text(row, column);
    if (!/^[NSEW-]?[\d\s.,:°'"′″]+[NSEW]?$/i.test(text)) return NaN;
    const [whole = NaN, minutes = 0, seconds = 0] = (text.match(/[\d.,]+/g) ?? []).map(
      (part) => parseNumber(part) ?? NaN,
    );
    return signed(whole + minutes / 60 + seconds / 3600, /[SW-]/i.test(text) ? 'S' : 'N');
  });
}

/** GIS programs call longitude and latitude X and Y. As metres, the line would be very short. */
function mayBeDegrees(xs: readonly number[], ys: readonly number[], span: number): boolean {
  const within = (values: readonly number[], limit: number): boolean => {
    const first = values.find(Number.isFinite) ?? NaN;
    return Math.abs(first) <= limit && !values.some((value) => Math.abs(value - first) > span);
  };
  return within(xs, 180) && within(ys, 90);
}
