import { GprError } from '@gpr/core';
import type { Layer, LayerPoint, LayerSet } from '../layer';
import { distinct, polygonPoints, polylinePoints, requireFewPixels } from '../pixels';
import { colorFromRgb, rgbFromColor } from './region-color';
import { escapeAttribute, unescapeAttribute } from './xml-attribute';

/** An element as the parser gives it: attributes under `@name`, text under `#text`. */
type XmlElement = Readonly<Record<string, unknown>>;

/** Reads the region XML of ENVI 5. */
export async function parseRegionXml(text: string): Promise<LayerSet> {
  const [root] = children(await parseXml(text), 'RegionsOfInterest');
  if (!root) refuse('This XML has no RegionsOfInterest. Save the regions from ENVI as XML.');
  if (parseInt(textOf(root, '@version') ?? '1') > 1) {
    throw new GprError(
      'unsupported',
      `Region XML version ${textOf(root, '@version')!} is newer than 1.x. Export the regions as ASCII.`,
    );
  }
  // The parser would hand over the part before the cut.
  if (!/<\/(\w+:)?RegionsOfInterest\s*>/.test(text)) {
    refuse('The XML is damaged or cut short, as it never ends. Save the regions again.');
  }
  let pixels = 0;
  const layers = children(root, 'Region').map((region, index): Layer => {
    const shapes: LayerPoint[][] = [];
    for (const points of shapesOf(region)) {
      requireFewPixels((pixels += points.length));
      shapes.push(points);
    }
    const color = colorFromRgb(textOf(region, '@color'));
    const name = unescapeAttribute(textOf(region, '@name') ?? `Region ${index + 1}`);
    return { name, ...(color && { color }), points: distinct(shapes) };
  });
  return { layers, warnings: [] };
}

/** Layers as ENVI region XML. A region is made of pixels, so each point goes to the nearest one. */
export function formatLayersXml(layers: readonly Layer[]): string {
  const regions = layers.flatMap(({ name, color, points }) => [
    `  <Region name="${escapeAttribute(name)}" color="${rgbFromColor(color)}">`,
    '    <GeometryDef>',
    '      <CoordSysStr>none</CoordSysStr>',
    '      <Point>',
    '        <Coordinates>',
    points.map(({ trace, sample }) => `${Math.round(trace)} ${Math.round(sample)}`).join(' '),
    '        </Coordinates>',
    '      </Point>',
    '    </GeometryDef>',
    '  </Region>',
  ]);
  const head = ['<?xml version="1.0" encoding="UTF-8"?>', '<RegionsOfInterest version="1.1">'];
  return [...head, ...regions, '</RegionsOfInterest>', ''].join('\n');
}

async function parseXml(text: string): Promise<XmlElement> {
  const { XMLParser } = await import('fast-xml-parser');
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    removeNSPrefix: true,
    parseTagValue: false,
    alwaysCreateTextNode: true,
    processEntities: false,
    // Coordinates can run to megabytes, and hold nothing to parse.
    stopNodes: ['*.Coordinates'],
  });
  try {
    return parser.parse(text) as XmlElement;
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ').slice(0, 120);
    return refuse(`The XML is damaged or cut short (${cause}). Save the regions again.`);
  }
}

function* shapesOf(region: XmlElement): Generator<LayerPoint[]> {
  for (const holder of [...children(region, 'GeometryDef'), ...children(region, 'PixelDef')]) {
    const system = textOf(children(holder, 'CoordSysStr')[0], '#text') ?? '';
    if (!/^(none)?$/i.test(system)) {
      throw new GprError(
        'unsupported',
        'The regions are in map coordinates. Draw them on the radargram, which has none.',
      );
    }
    for (const line of children(holder, 'LineString')) yield polylinePoints(verticesOf(line));
    for (const polygon of children(holder, 'Polygon')) yield polygonPoints(ringsOf(polygon));
    for (const points of [holder, ...children(holder, 'Point')]) {
      yield verticesOf(points, Math.floor);
    }
    const unknown = Object.keys(holder).find((tag) => !KNOWN_PARTS.test(tag));
    if (unknown) refuse(`A region has the unknown shape <${unknown}>. Export it as ASCII.`);
  }
}

const KNOWN_PARTS = /^([@#].*|CoordSysStr|SpatialRef|Coordinates|LineString|Polygon|Point)$/;

function ringsOf(polygon: XmlElement): LayerPoint[][] {
  return [...children(polygon, 'Exterior'), ...children(polygon, 'Interior')]
    .flatMap((border) => children(border, 'LinearRing'))
    .map((ring) => verticesOf(ring));
}

/** Word by word, since a list of a million points' words would take longer than all the rest. */
function verticesOf(shape: XmlElement, round = (value: number) => value): LayerPoint[] {
  const notPairs = (found: string): never =>
    refuse(`Coordinates must be pairs of numbers, x y x y, but a region has ${found}.`);
  const text = children(shape, 'Coordinates').map((list) => textOf(list, '#text') ?? '');
  const vertices: LayerPoint[] = [];
  let trace: number | undefined;
  for (const { 0: word } of text.join(' ').matchAll(/\S+/g)) {
    const value = round(Number(word));
    if (!Number.isFinite(value)) notPairs(`"${word.slice(0, 40)}"`);
    if (trace !== undefined) vertices.push({ trace, sample: value });
    trace = trace === undefined ? value : undefined;
  }
  return trace === undefined ? vertices : notPairs('an odd count of numbers');
}

function children(element: XmlElement, tag: string): XmlElement[] {
  return [element[tag] ?? []].flat() as XmlElement[];
}

function textOf(element: XmlElement | undefined, key: string): string | undefined {
  const value = element?.[key];
  return typeof value === 'string' ? value : undefined;
}

function refuse(message: string): never {
  throw new GprError('bad-file', message);
}
