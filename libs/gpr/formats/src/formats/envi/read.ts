import { enviLayout, parseEnviHeader, type EnviLayout } from '@envi/header';
import { GprError, type Profile } from '@gpr/core';
import { pathOf } from '../../bytes/byte-source';
import { extensionOf } from '../../bytes/names';
import type { Reading } from '../../opening/reading';
import { HeaderFields } from '../../text/header-fields';
import { countOf, positive } from '../../text/numbers';
import type { Description } from '../format';
import { mala } from '../mala';
import { inherit, readParent } from '../mala/parent';
import { ownKeys } from './hdr';
import { locateRaster, type Raster } from './raster';

const STARTS = ['x start', 'y start'];

export async function describeEnvi(reading: Reading): Promise<Description> {
  const { fields, header } = await readHdr(reading);
  const raster = locateRaster(header, reading);
  const { columns, rows, bands, step, fileBytes, ...layout } = raster;
  const ours = fields.text(ownKeys.sampleIntervalNs) !== undefined || reading.hasSidecar;
  const parent = await findParent(reading, ours);
  const [x = 0, y = 0] = STARTS.map((key) => (fields.number(key) ?? 1) - 1);

  const upright = ours || !rowsAreTraces(raster, reading, parent);
  const own: Profile = {
    ...(upright ? uprightSize(raster, reading) : recordedSize(raster, reading)),
    traceOffset: (upright ? x : y) || undefined,
    sampleOffset: (upright ? y : x) || undefined,
    ...ownAxes(fields),
    header: fields.toRecord(),
  };
  const placed = ours || STARTS.some((key) => fields.number(key) !== undefined);
  if (parent && !placed) warnIfCropped(own, parent, reading);
  return {
    profile: parent ? inherit(own, parent, reading) : own,
    layout: upright ? { ...layout, upright: { step } } : layout,
    channels: bands,
    parentSamples: parent?.samples,
  };
}

async function readHdr(reading: Reading): Promise<{ fields: HeaderFields; header: EnviLayout }> {
  const [text, file] = [await reading.headerText(), pathOf(reading.header!)];
  try {
    const parsed = parseEnviHeader(text);
    return {
      fields: new HeaderFields([...parsed], file, reading.warn),
      header: enviLayout(parsed),
    };
  } catch (cause) {
    const message = `This ENVI header cannot be used: ${(cause as Error).message}. Correct it.`;
    throw new GprError('bad-file', message, { file, cause });
  }
}

/** The `.rad` that the caller names, or for a raster made elsewhere the one beside it. */
async function findParent(reading: Reading, ours: boolean): Promise<Profile | undefined> {
  const given = reading.options.header;
  if (given && given !== reading.header) return readParent(reading, given);
  const rad = ours ? undefined : await reading.find(['.rad']);
  return reading.optional(rad, () => readParent(reading, rad!));
}

/** GDAL and QGIS crop a raster without saying where, which would shift depths and positions. */
function warnIfCropped({ samples, traces }: Profile, parent: Profile, reading: Reading): void {
  if (samples >= parent.samples && (traces >= parent.traces || parent.traces === Infinity)) return;
  reading.warn(
    'The raster is smaller than the recording in the .rad, and is taken to start at its first ' +
      'trace and sample. If it was cut from elsewhere, add "x start" and "y start" to the .hdr.',
  );
}

/** A header written for an untouched recording has a row for each trace; any other is upright. */
function rowsAreTraces(
  { columns, rows, step }: Raster,
  reading: Reading,
  parent?: Profile,
): boolean {
  if (step > 1) return false;
  if (parent && columns !== rows) {
    if (columns === parent.samples && rows === parent.traces) return true;
    if (columns === parent.traces && rows === parent.samples) return false;
  }
  return mala.dataExtensions.includes(extensionOf(reading.data.name));
}

function uprightSize({ columns, rows, fileBytes }: Raster, reading: Reading): Profile {
  reading.checkSamples(rows);
  const { size } = reading.bytes;
  if (size < fileBytes) {
    throw reading.fault(
      `Its header describes ${fileBytes} bytes, but it has ${size}. It is cut short, which ` +
        'takes samples from every trace, or the header is for another file.',
    );
  }
  if (size > fileBytes) {
    reading.warn(
      `The file has ${countOf(size - fileBytes, 'byte')} more than its header describes. ` +
        'Check that they belong together.',
    );
  }
  return { samples: rows, traces: columns };
}

function recordedSize(raster: Raster, reading: Reading): Profile {
  const { columns: samples, rows, bands, offset, rowStride: stride } = raster;
  if (bands === 1) {
    return { samples, traces: reading.countTraces({ samples, offset, stride, stated: rows }) };
  }
  return uprightSize({ ...raster, columns: rows, rows: samples }, reading);
}

function ownAxes(fields: HeaderFields): Partial<Profile> {
  return {
    sampleIntervalNs: positive(fields.number(ownKeys.sampleIntervalNs)),
    traceSpacingM: positive(fields.number(ownKeys.traceSpacingM)),
    startDistanceM: fields.number(ownKeys.startDistanceM),
  };
}
