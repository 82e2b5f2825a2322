import { GprError } from '@gpr/core';
import { decodeText } from '@gpr/formats/browser';
import type { LayerSet } from '../layer';
import { namingFile } from '../in-file';
import { parseLayersCsv } from './layer-csv';
import { isRegionAscii, parseRegionAscii } from './region-ascii';
import { isRegionBinary, parseRegionBinary } from './region-binary';
import { parseRegionXml } from './region-xml';

/**
 * Reads a layer file of any form, told by its content: CSV, or ENVI regions as XML, ASCII or `.roi`.
 *
 * @param options.file Its name, for errors.
 */
export async function parseLayers(
  content: Uint8Array | string,
  { file }: { file?: string } = {},
): Promise<LayerSet> {
  try {
    const set = await parseByContent(content);
    if (set.layers.some(({ points }) => points.length > 0)) return set;
    throw new GprError('bad-file', 'It has no points. Pick a layer, and save it again.');
  } catch (error) {
    throw namingFile(file, error);
  }
}

function parseByContent(content: Uint8Array | string): LayerSet | Promise<LayerSet> {
  if (typeof content !== 'string') {
    if (isRegionBinary(content)) return parseRegionBinary(content);
    if (isWorkbook(content)) {
      throw new GprError('unsupported', 'This is a workbook or an archive. Save the sheet as CSV.');
    }
    return parseByContent(decodeText(content));
  }
  if (content.trim() === '') return { layers: [] };
  if (/^\s*</.test(content)) return parseRegionXml(content);
  return isRegionAscii(content) ? parseRegionAscii(content) : parseLayersCsv(content);
}

/** The first bytes of a zip, as in .xlsx and .ods, and of an old .xls. */
function isWorkbook(bytes: Uint8Array): boolean {
  return ['80,75,3,4', '208,207,17,224'].includes(bytes.subarray(0, 4).join());
}
