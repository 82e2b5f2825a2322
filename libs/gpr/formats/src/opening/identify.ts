import { GprError } from '@gpr/core';
import { openExisting, pathOf, type FileRef } from '../bytes/byte-source';
import { extensionOf, findBeside, foldName, stemOf } from '../bytes/names';
import { envi } from '../formats/envi';
import type { Format } from '../formats/format';
import { formats } from '../formats/list';
import { SIDECAR_SUFFIX } from '../sidecar/sidecar';

export interface Identity {
  format: Format;
  data: FileRef;
  header: FileRef | undefined;
  /** Where a header was named: another data file that it describes, as a `.rd7` beside a `.rd3`. */
  twin?: string;
}

/** Works out a profile's format, data file and header from the name of either, without reading. */
export async function identify(named: FileRef, givenHeader?: FileRef): Promise<Identity> {
  await (await openExisting(named)).close();
  if (named.name.toLowerCase().endsWith(SIDECAR_SUFFIX)) {
    return identify({ ...named, name: named.name.slice(0, -SIDECAR_SUFFIX.length) }, givenHeader);
  }
  const headed = formatWithHeader(named);
  if (headed) {
    const data = await findData(named, headed);
    const others = headed.dataExtensions.filter((one) => one !== extensionOf(data.name));
    const twin = await findBeside(named, others);
    return { format: headed, data, header: named, twin: twin?.name };
  }

  const extension = extensionOf(named.name);
  const format = formats.find(({ dataExtensions }) => dataExtensions.includes(extension));
  const givenFormat = givenHeader && formatWithHeader(givenHeader);
  if (givenFormat === envi) return { format: envi, data: named, header: givenHeader };
  if (format && format !== envi) {
    if (format.headerExtension === undefined) return { format, data: named, header: undefined };
    const header = givenHeader ?? (await findHeader(named, format.headerExtension));
    if (header) return { format, data: named, header };
  }
  // An ENVI header can describe a raster of any name, such as a .rd3 that has lost its .rad.
  const header = await findHeader(named, '.hdr');
  if (header && (format || !isOtherFile(named.name))) return { format: envi, data: named, header };
  throw format ? missingHeader(named, format) : unknownFormat(named);
}

/** Which of a folder's files are profiles, rather than headers, sidecars or anything else. */
export function profileNames(names: readonly string[]): string[] {
  const folded = new Set(names.map(foldName));
  const hasEnviHeader = (name: string): boolean =>
    [name, stemOf(name)].some((stem) => folded.has(foldName(`${stem}.hdr`)));
  const isProfile = (name: string): boolean =>
    formats.some(
      (format) => format !== envi && format.dataExtensions.includes(extensionOf(name)),
    ) ||
    (!isOtherFile(name) && hasEnviHeader(name));
  return names
    .filter((name) => !name.startsWith('.') && isProfile(name))
    .sort(new Intl.Collator('en', { numeric: true }).compare);
}

/** Files that often share a raster's stem, and are never the raster. */
function isOtherFile(name: string): boolean {
  const extension = extensionOf(name);
  return (
    /^\.(json|png|jpe?g|pdf|csv|txt|log|xml|xyz|gpx|geojson|roi|sta|enp|ovr|prj|zip)$/.test(
      extension,
    ) ||
    formats.some(
      (one) => one.headerExtension === extension || one.sidecarExtensions.includes(extension),
    )
  );
}

function formatWithHeader({ name }: FileRef): Format | undefined {
  return formats.find(({ headerExtension }) => headerExtension === extensionOf(name));
}

async function findHeader(data: FileRef, extension: string): Promise<FileRef | undefined> {
  return (await findBeside(data, [extension], data.name)) ?? findBeside(data, [extension]);
}

async function findData(header: FileRef, format: Format): Promise<FileRef> {
  const found = await findBeside(header, [...format.dataExtensions, '']);
  if (found) return found;
  if (format === envi) {
    const stem = foldName(stemOf(header.name));
    const rasters = profileNames((await header.folder.list()) ?? []).filter(
      (name) => foldName(stemOf(name)) === stem && extensionOf(name) !== '.npy',
    );
    if (rasters.length === 1) return { ...header, name: rasters[0]! };
  }
  throw new GprError(
    'bad-file',
    `This header's data file (${format.dataExtensions.join(', ')}) is not beside it. ` +
      'Name the data file, and give this one with --header.',
    { file: pathOf(header) },
  );
}

function missingHeader(data: FileRef, { title, headerExtension = '' }: Format): GprError {
  return new GprError(
    'bad-file',
    `Its ${title} header, ${stemOf(data.name)}${headerExtension}, is missing. Put it beside the ` +
      `data, or name it with --header.\n${supportedFormats()}`,
    { file: pathOf(data) },
  );
}

function unknownFormat(file: FileRef): GprError {
  const extension = extensionOf(file.name);
  const cause = /^\.(gpz|zip)$/.test(extension)
    ? 'This is a ZIP archive. Unpack it, and name a profile in it.'
    : formats.some(({ sidecarExtensions }) => sidecarExtensions.includes(extension))
      ? "This file only goes with a profile. Name the profile's data file or header."
      : 'This is not a radar format that is known.';
  const message = `${cause}\n${supportedFormats()}`;
  return new GprError('unsupported', message, { file: pathOf(file) });
}

export function supportedFormats(): string {
  const described = formats.map(({ title, dataExtensions, headerExtension }) => {
    const data = title === envi.title ? 'any raster' : dataExtensions.slice(0, 2).join(', ');
    return `${title} (${data}${headerExtension ? ` with ${headerExtension}` : ''})`;
  });
  return `Supported: ${described.join(', ')}.`;
}
