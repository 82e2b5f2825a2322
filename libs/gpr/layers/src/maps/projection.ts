import { GprError, type Position } from '@gpr/core';
import { chordLength, fromEarthCentred, toEarthCentred } from '@gpr/depth';
import type { MapFrame, Places } from './map-grid';

const [UTM_SOUTH_LIMIT, UTM_NORTH_LIMIT] = [-80, 84];
/** Further than this from its centre, one projection no longer keeps lengths within a few %. */
const MAX_RADIUS_M = 1_500_000;

/** Projects positions into the UTM zone of their centre or, beyond UTM, polar stereographic. */
export async function project(
  positions: readonly Position[],
): Promise<Places & { frame: MapFrame }> {
  const { definition, ...frame } = frameAt(centreOf(positions));
  const { default: proj4 } = await import('proj4');
  const converter = proj4('WGS84', `${definition} +datum=WGS84 +units=m`);
  const [x, y] = [new Float64Array(positions.length), new Float64Array(positions.length)];
  for (const [index, { longitude, latitude }] of positions.entries()) {
    const place = converter.forward({ x: longitude, y: latitude });
    x[index] = place.x;
    y[index] = place.y;
  }
  return { x, y, frame };
}

function centreOf(positions: readonly Position[]): Position {
  let [x, y, z] = [0, 0, 0];
  for (const position of positions) {
    const point = toEarthCentred(position);
    x += point[0];
    y += point[1];
    z += point[2];
  }
  const centre = fromEarthCentred([x, y, z]);
  const stray = positions.find((position) => chordLength(centre, position) > MAX_RADIUS_M);
  if (!stray) return centre;
  throw new GprError(
    'over-limit',
    `The point at ${stray.latitude}, ${stray.longitude} is over ${MAX_RADIUS_M / 1000} km from ` +
      'the middle of the rest, which is the limit for one map. Remove it, or map each area alone.',
  );
}

function frameAt({ latitude, longitude }: Position): MapFrame & { definition: string } {
  const south = latitude < 0;
  if (latitude < UTM_SOUTH_LIMIT || latitude > UTM_NORTH_LIMIT) {
    const pole = south ? -90 : 90;
    return {
      name: `WGS 84 / UPS ${south ? 'South' : 'North'}`,
      epsg: south ? 5042 : 5041,
      definition: `+proj=stere +lat_0=${pole} +lat_ts=${pole} +lon_0=0 +k=0.994 +x_0=2000000 +y_0=2000000`,
    };
  }
  const zone = (Math.floor((longitude + 180) / 6) % 60) + 1;
  return {
    name: `WGS 84 / UTM zone ${zone}${south ? 'S' : 'N'}`,
    epsg: (south ? 32700 : 32600) + zone,
    definition: `+proj=utm +zone=${zone}${south ? ' +south' : ''}`,
  };
}
