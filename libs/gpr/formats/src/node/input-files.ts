import { pathOf, type FileRef } from '../bytes/byte-source';
import { extensionOf, findBeside } from '../bytes/names';
import { isUrl } from '../bytes/urls';
import { formats } from '../formats/list';
import { identify } from '../opening/identify';
import type { OpenOptions } from '../opening/options';
import { SIDECAR_SUFFIX } from '../sidecar/sidecar';
import { diskFile } from './disk-folder';
import { openProfile } from './read';

/**
 * The paths that belong to an input and must never be overwritten: its data, header and sidecars.
 * It does not fail, since an input that cannot be read must be kept safe too.
 */
export async function inputFiles(path: string, options: OpenOptions = {}): Promise<string[]> {
  const given = [path, options.header, options.gps].filter((file) => file !== undefined);
  // No output can replace a remote file, and opening one may download it.
  if (isUrl(path)) return given.filter((file) => !isUrl(file));
  const named = await filesByName(diskFile(path)).catch(() => []);
  // Only opening shows those with other stems, such as a GPS file that channels share.
  const source = await openProfile(path, { ...options, gps: undefined, headersOnly: true }).catch(
    () => undefined,
  );
  await source?.close();
  return [...new Set([...given, ...named, ...(source?.files ?? [])])];
}

async function filesByName(named: FileRef): Promise<string[]> {
  const { data = named, header } = (await identify(named).catch(() => undefined)) ?? {};
  const format = formats.find(({ dataExtensions }) =>
    dataExtensions.includes(extensionOf(data.name)),
  );
  const sidecars = await Promise.all([
    findBeside(data, [SIDECAR_SUFFIX], data.name),
    ...(format?.sidecarExtensions ?? []).map((extension) => findBeside(data, [extension])),
  ]);
  return [data, header, ...sidecars].filter((file) => file !== undefined).map(pathOf);
}
