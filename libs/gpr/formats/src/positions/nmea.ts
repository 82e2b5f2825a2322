import type { Position } from '@gpr/core';
import { parseNumber } from '../text/numbers';
import { positionOf, signed, type Distrust } from './fix-list';

/** A GGA or RMC sentence from any talker, wherever it is in a line, and its checksum if it has one. */
const SENTENCE = /\$([A-Z]{2}(GGA|RMC),[^*$"]*)(?:\*([\dA-Fa-f]{2}))?/;

/**
 * The position in some lines of NMEA that belong to one trace: that of the first GGA that has one,
 * else that of the first RMC.
 */
export function nmeaPosition(lines: readonly string[]): Position | Distrust | undefined {
  const all = lines.flatMap((line) => {
    const [, body = '', kind, checksum] = SENTENCE.exec(line) ?? [];
    const intact = checksum === undefined || parseInt(checksum, 16) === checksumOf(body);
    return kind === undefined ? [] : [{ kind, intact, fields: body.split(',') }];
  });
  const sentences = all.filter(({ intact }) => intact);
  for (const [kind, read] of [
    ['GGA', ggaPosition],
    ['RMC', rmcPosition],
  ] as const) {
    const found = sentences.filter((one) => one.kind === kind).map(({ fields }) => read(fields));
    const position = found.find((one) => typeof one === 'object') ?? found.find(Boolean);
    if (position) return position;
  }
  return sentences.length < all.length ? 'garbled' : undefined;
}

export function formatGga({ latitude, longitude, elevationM }: Position): string {
  const body = [
    ...['GPGGA', '000000.00'],
    ...[toDegreesMinutes(latitude, 2), latitude < 0 ? 'S' : 'N'],
    ...[toDegreesMinutes(longitude, 3), longitude < 0 ? 'W' : 'E'],
    ...['1', '', '', elevationM?.toFixed(3) ?? '', 'M', '', 'M', '', ''],
  ].join(',');
  return `$${body}*${checksumOf(body).toString(16).toUpperCase().padStart(2, '0')}`;
}

/** Degrees from `ddmm.mmmm`; NaN if the minutes are impossible. */
export function fromDegreesMinutes(value: number): number {
  const minutes = Math.abs(value) % 100;
  const degrees = Math.floor(Math.abs(value) / 100) + minutes / 60;
  return minutes <= 60 ? Math.sign(value) * degrees : NaN;
}

function ggaPosition(fields: readonly string[]): Position | 'no-lock' | undefined {
  if (fields[6] === '0') return 'no-lock';
  // An altitude with nothing after it may have been cut off in the middle.
  return coordinates(fields.slice(2), fields.length > 10 ? parseNumber(fields[9]!) : undefined);
}

function rmcPosition(fields: readonly string[]): Position | 'no-lock' | undefined {
  return fields[2] === 'V' ? 'no-lock' : coordinates(fields.slice(3));
}

function coordinates(
  [north = '', ns = '', east = '', ew = '']: readonly string[],
  elevationM?: number,
): Position | undefined {
  const latitude = fromDegreesMinutes(parseNumber(north) ?? NaN);
  const longitude = fromDegreesMinutes(parseNumber(east) ?? NaN);
  if (Number.isNaN(latitude + longitude) || !/^[NS][EW]$/.test(ns + ew)) return undefined;
  return positionOf(signed(latitude, ns), signed(longitude, ew), elevationM);
}

function toDegreesMinutes(degrees: number, degreeDigits: number): string {
  const minutes = Number((Math.abs(degrees) * 60).toFixed(8));
  const whole = String(Math.floor(minutes / 60)).padStart(degreeDigits, '0');
  return whole + (minutes % 60).toFixed(8).padStart(11, '0');
}

function checksumOf(body: string): number {
  let sum = 0;
  for (let i = 0; i < body.length; i++) sum ^= body.charCodeAt(i);
  return sum;
}
