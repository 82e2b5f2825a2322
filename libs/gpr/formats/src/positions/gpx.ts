import { GprError, type Position } from '@gpr/core';
import { parseNumber } from '../text/numbers';
import { positionOf } from './fix-list';

type Element = Partial<Record<string, unknown>>;

/** The points of a GPX file: those of its tracks, else of its routes, else its waypoints. */
export async function parseGpx(text: string, file: string): Promise<Position[]> {
  const { XMLParser } = await import('fast-xml-parser');
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    removeNSPrefix: true,
    parseTagValue: false,
    processEntities: false,
  });
  let root: Element;
  try {
    root = parser.parse(text) as Element;
  } catch (cause) {
    throw new GprError('bad-file', 'This GPX file is not sound XML. Export it again.', {
      file,
      cause,
    });
  }
  const paths = [['trk', 'trkseg', 'trkpt'], ['rte', 'rtept'], ['wpt']];
  const points = paths
    .map((path) => descend([root], ['gpx', ...path]))
    .find(({ length }) => length);
  const number = (value: unknown): number | undefined =>
    typeof value === 'string' ? parseNumber(value) : undefined;
  return (points ?? []).map(({ lat, lon, ele }) =>
    positionOf(number(lat) ?? NaN, number(lon) ?? NaN, number(ele)),
  );
}

function descend(elements: Element[], [name, ...rest]: readonly string[]): Element[] {
  if (name === undefined) return elements;
  const children = elements.flatMap((element) => element[name] ?? []);
  return descend(
    children.filter((child) => typeof child === 'object'),
    rest,
  );
}
