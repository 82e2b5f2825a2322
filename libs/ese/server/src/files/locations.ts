import { confine } from '@ese/jobs';
import { urlOfFile, type FileEntry } from '@ese/types';
import { showValue } from '@tasks/validate';
import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { HttpError } from '../http/errors';
import type { Site } from '../site';

/** A place that is served: `data`, `data_upload`, `examples` or `jobs/7`. */
export function areaPath({ launch }: Site, area: string): string {
  return join(launch.settings.documentRoot, 'ese', area);
}

/** The path that a request names within an area. Neither `..` nor a link leads out. */
export function pathIn(site: Site, area: string, segments: readonly string[]): string {
  const bad = segments.find(
    (name) => /^\.\.?$|[\\/\p{Cc}]/u.test(name) || Buffer.byteLength(name) > 255,
  );
  if (bad !== undefined) throw new HttpError(400, `${showValue(bad)} is not a legal file name.`);
  const root = areaPath(site, area);
  return confine(join(root, ...segments), [root], segments.join('/'));
}

export async function describeFile(site: Site, rootUrl: string, path: string): Promise<FileEntry> {
  const found = await stat(path);
  return {
    name: basename(path),
    isFolder: found.isDirectory(),
    bytes: found.isDirectory() ? 0 : found.size,
    modifiedAt: Math.round(found.mtimeMs),
    url: urlOfFile(path, { documentRoot: site.launch.settings.documentRoot, rootUrl })!,
  };
}

/** Leaves out uploads in progress, and links that lead out of the area. */
export async function listFolder(
  site: Site,
  rootUrl: string,
  area: string,
  segments: readonly string[],
): Promise<FileEntry[]> {
  const names = (await readdir(pathIn(site, area, segments))).filter(
    (name) => !name.startsWith('.'),
  );
  const entries = await Promise.allSettled(
    names
      .sort()
      .map(async (name) => describeFile(site, rootUrl, pathIn(site, area, [...segments, name]))),
  );
  return entries.filter((entry) => entry.status === 'fulfilled').map(({ value }) => value);
}
