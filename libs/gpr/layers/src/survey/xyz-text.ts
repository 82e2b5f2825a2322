import { textCell } from '../files/csv-cell';
import { TextBuffer } from '../files/text-buffer';
import type { LocatedPoint, LocatedPoints } from './locate-points';

const PIECE_BYTES = 1 << 18;

export type XyzFormat = 'xyz' | 'csv' | 'geojson';

interface Layout {
  head: string;
  line: (out: TextBuffer, point: LocatedPoint) => void;
  between: string;
  tail: string;
}

/**
 * The text of a file of located points, in pieces.
 *
 * @example [...xyzText(located, 'xyz')].join(''); // '78.0167833 -33.9808222 -0.695942\n'
 */
export function* xyzText(located: LocatedPoints, format: XyzFormat): Generator<string> {
  for (const bytes of xyzBytes(located, format)) yield new TextDecoder().decode(bytes);
}

/** The same as UTF-8. */
export function* xyzBytes(located: LocatedPoints, format: XyzFormat): Generator<Uint8Array> {
  const { head, line, between, tail } = { xyz, csv, geojson }[format](located);
  const out = new TextBuffer().text(head);
  let separator = '';
  for (const point of located.points) {
    line(out.text(separator), point);
    separator = between;
    if (out.length >= PIECE_BYTES) yield out.takeBytes();
  }
  yield out.text(tail).takeBytes();
}

function xyz(): Layout {
  return {
    head: '',
    line(out, { latitude, longitude, depthM }) {
      out.fixed(latitude, 7).text(' ').fixed(longitude, 7).text(' ').fixed(-depthM, 6);
    },
    between: '\n',
    tail: '\n',
  };
}

function csv({ ground }: LocatedPoints): Layout {
  const water = ground.sweAt ? 'swe_gcm2,' : '';
  const namesOf = remembering(({ layer, profile }) => `,${textCell(layer)},${textCell(profile)}`);
  return {
    head: `latitude,longitude,depth_meters,${water}elevation_meters,distance_meters,trace,sample,layer,profile\n`,
    line(out, point) {
      out.fixed(point.latitude, 7).text(',').fixed(point.longitude, 7).text(',');
      out.fixed(point.depthM, 6).text(',');
      if (point.sweGcm2 !== undefined) out.fixed(point.sweGcm2, 4).text(',');
      metresOr('', out, point.elevationM).text(',');
      metresOr('', out, point.distanceM).text(',');
      out.trimmed(point.trace, 2).text(',').trimmed(point.sample, 4).text(namesOf(point));
    },
    between: '\n',
    tail: '\n',
  };
}

/** GeoJSON's third coordinate is a height above the ellipsoid, so depth is a property. */
function geojson({ ground }: LocatedPoints): Layout {
  const namesOf = remembering(
    ({ layer, profile }) => `,${JSON.stringify({ layer, profile }).slice(1)}}`,
  );
  const velocity = JSON.stringify(ground.description);
  return {
    head: `{"type":"FeatureCollection","velocity_description":${velocity},"features":[\n`,
    line(out, point) {
      out.text('{"type":"Feature","geometry":{"type":"Point","coordinates":[');
      out.fixed(point.longitude, 7).text(',').fixed(point.latitude, 7);
      out.text(']},"properties":{"depth_meters":').fixed(point.depthM, 6);
      if (point.sweGcm2 !== undefined) out.text(',"swe_gcm2":').fixed(point.sweGcm2, 4);
      metresOr('null', out.text(',"elevation_meters":'), point.elevationM);
      metresOr('null', out.text(',"distance_meters":'), point.distanceM);
      out.text(',"trace":').trimmed(point.trace, 2);
      out.text(',"sample":').trimmed(point.sample, 4).text(namesOf(point));
    },
    between: ',\n',
    tail: '\n]}\n',
  };
}

function metresOr(unknown: string, out: TextBuffer, metres: number | undefined): TextBuffer {
  return metres === undefined ? out.text(unknown) : out.fixed(metres, 3);
}

/** The names stay the same for long runs of points. */
function remembering(format: (point: LocatedPoint) => string): (point: LocatedPoint) => string {
  let last: { layer: string; profile: string; text: string } | undefined;
  return (point) => {
    const { layer, profile } = point;
    if (last?.layer !== layer || last.profile !== profile)
      last = { layer, profile, text: format(point) };
    return last.text;
  };
}
