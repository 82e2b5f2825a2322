import { enviLayout, enviList, parseEnviHeader, type EnviLayout } from '@envi/header';
import { isUtf8 } from 'node:buffer';
import { DataError, messageOf } from '../errors';
import type { ByteFile, DataContext } from '../files/context';
import { locate } from '../files/locate';
import { openBytes, requireBytes } from '../files/open-bytes';
import { splitQuery } from '../files/open-url';
import { referenceFields, referenceFromHeader } from '../geo/map-info';
import { bandKeys, layoutKeys, type Metadata } from '../raster/metadata';
import { headerPathOf } from '../raster/write-raster';
import { enviPixels } from './envi-pixels';
import type { RasterReader } from './reader';

const maxHeaderBytes = 1 << 20;
const listKeys = [...bandKeys, 'class names', 'class lookup', 'default bands', 'spectra names'];
const textKeys = ['description', 'band names', 'class names', 'spectra names'];

/** Raw pixels with a `.hdr` beside them. The data file may have any name, so this is asked last. */
export const enviReader: RasterReader = {
  name: 'envi',
  accepts: () => true,
  async open(place, { datasetIndex, datasetName, context }) {
    if (datasetIndex || datasetName !== undefined) {
      throw new DataError('bad-parameter', `${place}: an ENVI file has only dataset_index 0.`);
    }
    const file = await requireBytes(place, context);
    const header = await findHeader(place, context);
    const { fields, layout } = await readHeader(header.place, header.file);
    return {
      columns: layout.samples,
      rows: layout.lines,
      bands: layout.bands,
      metadata: metadataOf(fields),
      spatialRef: referenceFromHeader(fields),
      auxiliaryFiles: [header.place],
      ...enviPixels(place, file, layout),
    };
  },
};

async function findHeader(
  dataPlace: string,
  context: DataContext,
): Promise<{ place: string; file: ByteFile }> {
  const [dataName, query] = splitQuery(dataPlace);
  if (/\.hdr$/i.test(dataName)) {
    throw new DataError('bad-file', `${dataPlace}: this is a header. Name its data file.`);
  }
  const names = [`${dataName}.hdr`, headerPathOf(dataName)];
  for (const name of names.flatMap((lower) => [lower, lower.replace(/hdr$/, 'HDR')])) {
    const place = await locate(name + query, context);
    const file = await openBytes(place, context);
    if (file) return { place, file };
  }
  throw new DataError(
    'bad-file',
    `${dataPlace}: its format is not known, and it has no ENVI header. Put ${names[1]!} beside it.`,
  );
}

async function readHeader(
  place: string,
  file: ByteFile,
): Promise<{ fields: Map<string, string>; layout: EnviLayout }> {
  try {
    if (file.size > maxHeaderBytes) throw new Error('it is larger than the limit of 1 MB');
    const into = new Uint8Array(file.size);
    await file.read([{ offset: 0, into }]);
    const fields = parseEnviHeader(new TextDecoder(encodingOf(into)).decode(into));
    if (Number(fields.get('file compression'))) throw new Error('compressed data are not read');
    return { fields, layout: enviLayout(fields) };
  } catch (cause) {
    throw new DataError('bad-file', `${place}: ${messageOf(cause)}.`, { cause });
  }
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'latin1';
}

function metadataOf(fields: ReadonlyMap<string, string>): Metadata {
  const entries = [...fields]
    .filter(([key]) => !layoutKeys.includes(key) && !referenceFields.includes(key))
    .map(([key, text]) => {
      const typed = (item: string): string | number =>
        textKeys.includes(key) || item === '' || Number.isNaN(Number(item)) ? item : Number(item);
      return [key, listKeys.includes(key) ? enviList(text).map(typed) : typed(text)] as const;
    });
  return Object.fromEntries(entries);
}
