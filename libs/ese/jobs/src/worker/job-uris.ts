import { fileOfUrl, urlOfFile, type DocumentRoot } from '@ese/types';
import { isRecord, showValue, type Access } from '@tasks/validate';
import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, parse, relative, resolve } from 'node:path';
import { JobError } from '../errors';
import { confine, liesWithin, publicFolders } from '../folders';
import { OutsideOutputs } from '../outside-outputs';
import { hostRefusal, isHostAllowed } from './fetch-hosts';
import { LinkFinder } from './link-finder';

export interface JobSurroundings extends DocumentRoot {
  jobFolder: string;
  allowedFetchHosts: readonly string[];
}

/** Gives what a job may open for a path or URL from its client, and throws if it may not. */
export function createUriResolver(
  around: JobSurroundings,
): (uri: string, access: Access) => string {
  const roots = publicFolders.map((name) => join(around.documentRoot, 'ese', name));
  const links = new LinkFinder();
  const outputs = new OutsideOutputs(around.jobFolder);
  return (uri, access) => {
    const isUrl = /^(file:|[a-z][a-z\d+.-]+:\/\/)/i.test(uri);
    const local = isUrl ? fileOfUrl(uri, around) : locate(uri, access, around);
    if (local === undefined) return checkRemote(uri, around.allowedFetchHosts);
    const path = confine(resolve(local), roots, uri);
    if (access === 'write') checkWritable(path, uri, around, outputs);
    // A reader goes on to open a file's header, and a folder's files, without asking again.
    for (const link of links.near(path)) confine(link, roots, basename(link));
    // A client has no other way to make a folder in one that is new with its job.
    if (access === 'write' && liesWithin(path, [around.jobFolder]))
      mkdirSync(dirname(path), { recursive: true });
    return path;
  };
}

/** A result, with the paths of served files turned into their URLs. */
export function withUrls(value: unknown, root: DocumentRoot): unknown {
  if (typeof value === 'string') return urlOfFile(value, root) ?? value;
  if (Array.isArray(value)) return value.map((item) => withUrls(item, root));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withUrls(item, root)]),
  );
}

/** A relative name is written in the job's folder, and read from the first place that has it. */
function locate(
  name: string,
  access: Access,
  { documentRoot, jobFolder }: JobSurroundings,
): string {
  if (/^\/?ese\/(data|data_upload|examples|jobs)\b/.test(name)) return join(documentRoot, name);
  if (isAbsolute(name)) return name;
  const own = join(jobFolder, name);
  if (access === 'write' || name.split(/[/\\]/).includes('..')) return own;
  const elsewhere = ['', 'data', 'data_upload'].map((area) =>
    join(documentRoot, 'ese', area, name),
  );
  return [own, ...elsewhere].find((path) => existsSync(path)) ?? own;
}

function checkRemote(uri: string, allowed: readonly string[]): string {
  const url = URL.parse(uri);
  // Nothing here opens JPIP, so such an address only passes through.
  const passes = url && (url.protocol === 'jpip:' || isHostAllowed(url, allowed));
  // Code that took the URL for a relative path would otherwise be led out of the job's folder.
  if (passes && !/[/\\]\.\.([/\\]|$)/.test(url.href)) return url.href;
  throw hostRefusal(url?.host ?? 'a malformed URL');
}

/** Outside its own folder, a job may add to the data but not replace any. */
function checkWritable(
  path: string,
  given: string,
  { documentRoot, jobFolder }: JobSurroundings,
  outputs: OutsideOutputs,
): void {
  const name = relative(documentRoot, path);
  if (liesWithin(path, [jobFolder]) || outputs.isFromFirstRun(name)) return;
  const isIn = (area: string): boolean => liesWithin(path, [join(documentRoot, 'ese', area)]);
  const found = statSync(path, { throwIfNoEntry: false });
  const isFree = isIn('data_upload')
    ? !found?.isFile()
    : isIn('data') && (found ? found.isDirectory() : !hasNamesake(path));
  if (isFree) {
    outputs.add(name);
    return;
  }
  throw new JobError(
    'outside-folders',
    `${showValue(given)} is not this job's to write. Give a plain name, for a file in the job's folder.`,
  );
}

/** A writer also replaces or removes sidecars: `line.rd7` would take those of `line.rd3`. */
function hasNamesake(path: string): boolean {
  const folder = dirname(path);
  const start = `${parse(path).name}.`.toLowerCase();
  const isNamesake = (name: string): boolean => `${name}.`.toLowerCase().startsWith(start);
  return existsSync(folder) && readdirSync(folder).some(isNamesake);
}
