import type { GpsFix, Position } from '@gpr/core';
import { parseDate } from '../text/dates';
import { linesOf } from '../text/decode-text';
import { parseNumber } from '../text/numbers';
import { FixList, positionOf, signed } from './fix-list';

/** `78:01:00.42 NN`, a separator, `33:58:50.96 WW`. */
const SEXAGESIMAL =
  /(?<![\d:])(\d{1,2}):(\d\d?):(\d\d?(?:[.,]\d+)?)\s*([NS]){1,2}[\s,;]+(\d{1,3}):(\d\d?):(\d\d?(?:[.,]\d+)?)\s*([EW])/i;

/** Reads a MALA or ImpulseRadar `.cor`, in decimal degrees or in GroundVision 1's dialect. */
export function parseCor(text: string): FixList {
  const list = new FixList();
  for (const [row, line] of linesOf(text.replaceAll('"', '')).entries()) {
    const sexagesimal = SEXAGESIMAL.exec(line);
    const commasSeparate = sexagesimal !== null || /,\s*[NS]\s*,/i.test(line);
    const fields = line.split(commasSeparate ? /[\s,;]+/ : /[\s;]+/);
    if (fields.every((field) => /^,*$/.test(field))) continue;
    const number = /^\d+(\.0+)?$/.test(fields[0]!) ? Number(fields[0]) : undefined;
    if (sexagesimal) list.add((number ?? row + 1) - 1, sexagesimalPosition(sexagesimal));
    else list.add(number === undefined ? undefined : number - 1, decimalPosition(fields));
    list.date ??= /^\d{4}/.test(fields[1] ?? '') ? parseDate(fields[1]) : undefined;
  }
  return list;
}

/** Writes fixes at whole traces as a `.cor`. A fix has no time, so all take the profile's. */
export function formatCor(fixes: readonly GpsFix[], recordedAt = ''): string {
  const when = [recordedAt.slice(0, 10) || '0000-00-00', recordedAt.slice(11, 19) || '00:00:00'];
  const rows = fixes.map(({ trace, latitude, longitude, elevationM }) => [
    trace + 1,
    ...when,
    ...[Math.abs(latitude).toFixed(11), latitude < 0 ? 'S' : 'N'],
    ...[Math.abs(longitude).toFixed(11), longitude < 0 ? 'W' : 'E'],
    ...[elevationM?.toFixed(3) ?? 'NaN', 'M', '0.000'],
  ]);
  return rows.map((row) => `${row.join('\t')}\r\n`).join('');
}

/** Found by the hemisphere letters, since the date and time before them may be missing. */
function decimalPosition(fields: readonly string[]): Position | undefined {
  const at = fields.findIndex((field) => /^[NS]$/i.test(field));
  if (at < 2) return undefined;
  const [north = '', ns = '', east = '', ew = '', height = '', unit = ''] = fields.slice(at - 1);
  const [latitude, longitude] = [parseNumber(north), parseNumber(east)];
  if (latitude === undefined || longitude === undefined || !/^[EW]$/i.test(ew)) return undefined;
  // Without its unit, the elevation may have been cut off in the middle.
  const elevationM = /^M$/i.test(unit) ? parseNumber(height) : undefined;
  return positionOf(signed(latitude, ns), signed(longitude, ew), elevationM);
}

function sexagesimalPosition(match: RegExpExecArray): Position {
  const angle = (parts: string[]): number => {
    const [degrees = NaN, minutes = NaN, seconds = NaN] = parts.map((part) => parseNumber(part));
    const sound = minutes < 60 && seconds <= 60;
    return sound ? signed(degrees + minutes / 60 + seconds / 3600, parts[3]!) : NaN;
  };
  return positionOf(angle(match.slice(1, 5)), angle(match.slice(5, 9)));
}
