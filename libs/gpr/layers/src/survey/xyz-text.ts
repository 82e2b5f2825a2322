import { rounded, textCell } from '../files/csv-cell';
import type { LocatedPoint, LocatedPoints } from './locate-points';

const CHUNK_LENGTH = 1 << 16;

export const xyzFormats = ['xyz', 'csv', 'geojson'] as const;
export type XyzFormat = (typeof xyzFormats)[number];

interface Layout {
  head: string;
  line: (point: LocatedPoint) => string;
  between: string;
  tail: string;
}

/**
 * The text of a file of located points, in pieces.
 *
 * @example [...xyzText(located, 'xyz')].join(''); // '78.0167833 -33.9808222 -0.695942\n'
 */
export function* xyzText(located: LocatedPoints, format: XyzFormat): Generator<string> {
  const { head, line, between, tail } = layouts[format](located);
  let chunk = head;
  let separator = '';
  for (const point of located.points) {
    chunk += separator + line(point);
    separator = between;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk + tail;
}

const layouts: Record<XyzFormat, (located: LocatedPoints) => Layout> = {
  xyz: () => ({
    head: '',
    line: ({ latitude, longitude, depthM }) =>
      `${fixed(latitude, 7)} ${fixed(longitude, 7)} ${fixed(-depthM, 6)}`,
    between: '\n',
    tail: '\n',
  }),

  csv: ({ ground }) => {
    const water = ground.waterEquivalentAt ? 'swe_gcm2,' : '';
    const cellOf = remembering(textCell);
    return {
      head:
        `latitude,longitude,depth_meters,${water}` +
        'elevation_meters,distance_meters,trace,sample,layer,profile\n',
      line: (point) =>
        `${fixed(point.latitude, 7)},${fixed(point.longitude, 7)},${fixed(point.depthM, 6)},` +
        (water && `${fixed(point.sweGcm2, 4)},`) +
        `${fixed(point.elevationM, 3)},${fixed(point.distanceM, 3)},` +
        `${rounded(point.trace, 3)},${rounded(point.sample, 3)},` +
        `${cellOf(point.layer)},${cellOf(point.profile)}`,
      between: '\n',
      tail: '\n',
    };
  },

  // GeoJSON's third coordinate is a height above the ellipsoid, so depth is a property.
  geojson: ({ ground }) => {
    const quoted = remembering((text) => JSON.stringify(text));
    return {
      head: `{"type":"FeatureCollection","velocity":${quoted(ground.description)},"features":[\n`,
      line: (point) =>
        '{"type":"Feature","geometry":{"type":"Point","coordinates":' +
        `[${fixed(point.longitude, 7)},${fixed(point.latitude, 7)}]},` +
        `"properties":{"depth_meters":${fixed(point.depthM, 6)},` +
        (point.sweGcm2 === undefined ? '' : `"swe_gcm2":${fixed(point.sweGcm2, 4)},`) +
        `"elevation_meters":${fixed(point.elevationM, 3) || 'null'},` +
        `"distance_meters":${fixed(point.distanceM, 3) || 'null'},` +
        `"trace":${rounded(point.trace, 3)},"sample":${rounded(point.sample, 3)},` +
        `"layer":${quoted(point.layer)},"profile":${quoted(point.profile)}}}`,
      between: ',\n',
      tail: '\n]}\n',
    };
  },
};

/** A number with so many decimals, and no sign on zero; empty if there is none. */
function fixed(value: number | undefined, decimals: number): string {
  if (value === undefined) return '';
  const text = value.toFixed(decimals);
  return value < 0 && value > -1e-3 && Number(text) === 0 ? text.slice(1) : text;
}

/** The same few names are on every line. */
function remembering(convert: (text: string) => string): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => known.get(text) ?? known.set(text, convert(text)).get(text)!;
}
