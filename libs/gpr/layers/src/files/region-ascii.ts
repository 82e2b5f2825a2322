import { GprError } from '@gpr/core';
import type { Layer, LayerPoint, LayerSet } from '../layer';
import { colorFromRgb } from './region-color';

const ORIGIN_DOUBT =
  'File X and File Y are taken to count from 1, as X and Y do. Check one point against ENVI.';

interface Description {
  name: string;
  color?: string;
  count?: number;
}

/** Whether text is ENVI's ASCII export, and not a table with semicolons or comments. */
export function isRegionAscii(text: string): boolean {
  const comment = /^[ \t]*;\s*(ENVI Output|Number of ROIs|File Dimension|ROI name|(ID +)?X +Y\b)/im;
  return comment.test(text.slice(0, 4096));
}

/** Reads ENVI's ASCII export of regions, whose X and Y count from 1. */
export function parseRegionAscii(text: string): LayerSet {
  const descriptions: Description[] = [];
  const points: LayerPoint[] = [];
  let imageSize: LayerSet['imageSize'];
  let columns: Columns | undefined;
  for (const [index, untrimmed] of text.split(/\r*\n|\r/).entries()) {
    const line = untrimmed.trim();
    if (line === '') continue;
    if (!line.startsWith(';')) {
      points.push(pointOf(line, index + 1, columns));
      continue;
    }
    const [, key = '', value = ''] = /^;\s*([^:]*):(.*)$/.exec(line) ?? [];
    const field = key.trim().replace(/\s+/g, ' ').toLowerCase();
    const region = descriptions.at(-1);
    if (field === 'file dimension') imageSize = sizeOf(value);
    else if (field === 'roi name') descriptions.push({ name: value.trim() });
    else if (field === 'roi rgb value' && region) region.color = colorFromRgb(value);
    else if (field === 'roi npts' && region) region.count = Number(value);
    else columns = columnsOf(line) ?? columns;
  }
  const warnings = columns?.isFromEnvi5 ? [ORIGIN_DOUBT] : [];
  return { layers: shareOut(points, descriptions), ...(imageSize && { imageSize }), warnings };
}

interface Columns {
  x: number;
  y: number;
  count: number;
  isFromEnvi5: boolean;
}

function columnsOf(comment: string): Columns | undefined {
  const titles = comment.toLowerCase().match(/(?:(?:map|file) )?[^\s;,]+/g) ?? [];
  const find = (axis: string): number => titles.findIndex((t) => t.replace('file ', '') === axis);
  const [x, y] = [find('x'), find('y')];
  return x < 0 || y < 0
    ? undefined
    : { x, y, count: titles.length, isFromEnvi5: titles[x] !== 'x' };
}

function pointOf(line: string, lineNumber: number, columns: Columns | undefined): LayerPoint {
  if (!columns) {
    refuse('The export has no X and Y columns. Export the regions again with their locations.');
  }
  const cells = line.split(/\s/.test(line) ? /,?\s+/ : ',');
  const [x, y] = [Number(cells[columns.x]), Number(cells[columns.y])];
  if (cells.length < columns.count || !Number.isInteger(x) || !Number.isInteger(y)) {
    refuse(
      `Line ${lineNumber} should have ${columns.count} columns with a whole X and Y, ` +
        `but is "${line.slice(0, 60)}". Export the regions again.`,
    );
  }
  return { trace: x - 1, sample: y - 1 };
}

function sizeOf(value: string): LayerSet['imageSize'] {
  const [, traces, samples] = /(\d+)\s*[x×]\s*(\d+)/i.exec(value) ?? [];
  return traces ? { traces: Number(traces), samples: Number(samples) } : undefined;
}

/** Only the counts tell where one region's rows end. */
function shareOut(points: LayerPoint[], descriptions: readonly Description[]): Layer[] {
  const regions = descriptions.length > 0 ? descriptions : [{ name: 'Region 1' }];
  let taken = 0;
  const layers = regions.map(({ name, color, count }: Description) => {
    const start = taken;
    taken += count ?? (regions.length === 1 ? points.length : NaN);
    return { name, ...(color && { color }), points: points.slice(start, taken) };
  });
  if (Number.isNaN(taken)) refuse('A region has no "ROI npts" count. Export the regions again.');
  if (taken !== points.length) {
    refuse(
      `Its "ROI npts" add up to ${taken} points, but it has ${points.length}. ` +
        'Export the regions again, or correct the counts.',
    );
  }
  return layers;
}

function refuse(message: string): never {
  throw new GprError('bad-file', message);
}
