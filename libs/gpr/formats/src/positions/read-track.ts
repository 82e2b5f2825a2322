import type { GpsFix, Position } from '@gpr/core';
import { extensionOf } from '../bytes/names';
import { linesOf } from '../text/decode-text';
import { countOf } from '../text/numbers';
import { parseCor } from './cor';
import { parseCsvTrack } from './csv-track';
import { isOnEarth } from './fix-list';
import { parseGpx } from './gpx';
import { nmeaPosition } from './nmea';
import { namesTraces, parseNmeaLog } from './nmea-log';
import type { MapPoint, Track } from './track';

/** A date, a time and a hemisphere after the first field: a `.cor` under another name. */
const COR_ROW = /^\d+[\s,]+[\d/-]{8,10}[\s,]+[\d:.]+[\s,]+[\d:.]+\s+[NS]{1,2}[\s,]/m;

/** Reads positions from any file that holds them, which is told by its content. */
export async function readTrack(
  text: string,
  file: string,
  warn: (warning: string) => void,
): Promise<Track> {
  if (text.trim() === '') return { points: [] };
  const head = text.slice(0, 65_536);
  if (/<(\w+:)?gpx[\s>]/.test(head))
    return usable({ points: await parseGpx(text, file) }, file, warn);
  if (/\$[A-Z]{2}(GGA|RMC),/.test(head)) {
    if (namesTraces(head)) return numbered(parseNmeaLog(text).finish(file, warn));
    return usable({ points: looseSentences(text) }, file, warn);
  }
  if (extensionOf(file) === '.cor' || COR_ROW.test(head)) {
    return numbered(parseCor(text).finish(file, warn));
  }
  return usable(parseCsvTrack(text, file, warn), file, warn);
}

function numbered(fixes: readonly GpsFix[] = []): Track {
  return {
    points: fixes.map(({ trace, ...point }) => point),
    traces: fixes.map(({ trace }) => trace),
  };
}

/** A receiver's own log. It reports each position in several kinds of sentence, so take one kind. */
function looseSentences(text: string): Position[] {
  const kind = text.includes('GGA,') ? 'GGA,' : 'RMC,';
  return linesOf(text)
    .filter((line) => line.includes(kind))
    .map((line) => nmeaPosition([line]))
    .map((found) => (typeof found === 'object' ? found : { latitude: NaN, longitude: NaN }));
}

/** Leaves out the points that lack a coordinate or their place on the line, and counts them. */
function usable(track: Track, file: string, warn: (warning: string) => void): Track {
  const places = track.traces ?? track.distancesM;
  const sound = track.points.map(
    (point: Position | MapPoint, i) =>
      ('x' in point ? Number.isFinite(point.x + point.y) : isOnEarth(point)) &&
      Number.isFinite(places ? places[i] : 0),
  );
  const lost = sound.filter((is) => !is).length;
  if (lost > 0)
    warn(`${file}: left out ${countOf(lost, 'record')} with no usable trace or position.`);
  const keep = (_: unknown, i: number): boolean => sound[i]!;
  return {
    points: track.points.filter(keep) as Track['points'],
    traces: track.traces?.filter(keep),
    distancesM: track.distancesM?.filter(keep),
  };
}
