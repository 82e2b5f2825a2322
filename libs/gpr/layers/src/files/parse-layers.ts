import { GprError } from '@gpr/core';
import { decodeText } from '@gpr/formats/browser';
import type { LayerSet } from '../layer';
import { namingFile } from '../in-file';
import { parseLayersCsv } from './layer-csv';
import { isRegionAscii, parseRegionAscii } from './region-ascii';
import { isRegionBinary, parseRegionBinary } from './region-binary';
import { parseRegionXml } from './region-xml';
import { layersNamed, selectLayers, withWarning } from './select-layers';

/** Those that Windows and Macs save in, after the one that is assumed. */
const OTHER_CODE_PAGES = [
  ...[1250, 1251, 1253, 1254, 1255, 1256, 1257].map((number) => `windows-${number}`),
  ...['macintosh', 'shift_jis', 'gbk', 'big5', 'euc-kr'],
];

/**
 * Reads a layer file of any form, told by its content: CSV, or ENVI regions as XML, ASCII or `.roi`.
 *
 * @param options.file Its name, for errors and warnings.
 * @param options.layer Only the layer with this name.
 */
export async function parseLayers(
  content: Uint8Array | string,
  { file, layer }: { file?: string; layer?: string } = {},
): Promise<LayerSet> {
  try {
    const set = await parseInCodePage(content, layer);
    requirePoints(set, 'That layer has no points. Choose another.');
    return { ...set, warnings: set.warnings.map((text) => (file ? `${file}: ${text}` : text)) };
  } catch (error) {
    throw namingFile(file, error);
  }
}

/** A file does not say which code page it is in, but the name of the wanted layer can. */
async function parseInCodePage(content: Uint8Array | string, name?: string): Promise<LayerSet> {
  let guesses = 0;
  const parse = async (codePage?: string): Promise<LayerSet> =>
    parseByContent(content, (bytes) => decodeText(bytes, { codePage, onGuess: () => guesses++ }));
  const set = await parse();
  requirePoints(set, 'It has no points. Pick a layer, and save it again.');
  const doubtful = guesses > 0 && set.layers.find((layer) => /\P{ASCII}/u.test(layer.name));
  if (name === undefined) {
    if (!doubtful) return set;
    const reading = `a name reads ${JSON.stringify(doubtful.name)}`;
    return withWarning(
      set,
      `It is not Unicode, and ${reading}. If that is wrong, save it as UTF-8.`,
    );
  }
  if (doubtful && layersNamed(name, set.layers).length === 0) {
    for (const codePage of OTHER_CODE_PAGES) {
      // In the wrong code page, a letter may swallow a separator.
      const other = await parse(codePage).catch(() => set);
      if (layersNamed(name, other.layers).length > 0) return selectLayers(other, name);
    }
  }
  return selectLayers(set, name);
}

function parseByContent(
  content: Uint8Array | string,
  decode: (bytes: Uint8Array) => string,
): LayerSet | Promise<LayerSet> {
  if (typeof content !== 'string') {
    if (isRegionBinary(content)) return parseRegionBinary(content, decode);
    if (isWorkbook(content)) {
      throw new GprError('unsupported', 'This is a workbook or an archive. Save the sheet as CSV.');
    }
    return parseByContent(decode(content), decode);
  }
  if (content.trim() === '') return { layers: [], warnings: [] };
  if (/^\s*</.test(content)) return parseRegionXml(content);
  return isRegionAscii(content) ? parseRegionAscii(content) : parseLayersCsv(content);
}

function requirePoints({ layers }: LayerSet, refusal: string): void {
  if (layers.every(({ points }) => points.length === 0)) throw new GprError('bad-file', refusal);
}

/** The first bytes of a zip, as in .xlsx and .ods, and of an old .xls. */
function isWorkbook(bytes: Uint8Array): boolean {
  return ['80,75,3,4', '208,207,17,224'].includes(bytes.subarray(0, 4).join());
}
