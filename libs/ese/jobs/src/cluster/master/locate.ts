import { isWithin } from '@ese/types';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, posix, relative, sep } from 'node:path';
import { liesWithin, publicFolders } from '../../folders';
import { listFiles, type ListedFile } from '../file-tree';
import type { FileRequest, Located } from '../messages';

/** Tells a node that has no shared folder where a vetted path is, and what to fetch to read it. */
export async function locate(
  place: string,
  documentRoot: string,
  { access, withContent }: FileRequest,
): Promise<Located> {
  if (!isAbsolute(place)) return { url: place };
  const roots = publicFolders.map((name) => join(documentRoot, 'ese', name));
  const served = await asServed(place, roots);
  const path = relative(documentRoot, served).split(sep).join('/');
  const isRead = access === 'read';
  if (await isFolder(served)) {
    // Even one that is left to a job's parts, since the job has to know what is in it.
    return { path, folder: path, files: isRead ? await listFiles(documentRoot, path) : [] };
  }
  if (!(await isFolder(dirname(served)))) return { path, files: [] };
  const folder = posix.dirname(path);
  const files: ListedFile[] = [];
  for (const name of isRead && withContent ? await readdir(dirname(served)) : []) {
    if (!belongsWith(basename(served), name)) continue;
    const sibling = join(dirname(served), name);
    if (!liesWithin(sibling, roots) || (await isFolder(sibling))) continue;
    files.push(...(await listFiles(documentRoot, `${folder}/${name}`)));
  }
  return { path, folder, files };
}

/** A public folder may be a link, and a client may name a file by where that leads. */
async function asServed(path: string, roots: readonly string[]): Promise<string> {
  if (roots.some((root) => isWithin(path, root))) return path;
  const real = await realpath(path).catch(() => path);
  for (const root of roots) {
    const target = await realpath(root);
    if (isWithin(real, target)) return join(root, relative(target, real));
  }
  return path;
}

/** Readers open sidecars unasked: `line.rad` with `line.rd3`, and `line.cor` with `line_A01.iprb`. */
function belongsWith(file: string, other: string): boolean {
  const stem = file.toLowerCase().replace(/(?<=.)\.[^.]*$/, '');
  const name = `${other.toLowerCase()}.`;
  return [stem, stem.replace(/_[^_]*$/, '')].some((start) => name.startsWith(`${start}.`));
}

async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}
