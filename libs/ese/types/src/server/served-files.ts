import { isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A folder, and the address at which it is served. */
export interface DocumentRoot {
  documentRoot: string;
  /** Without a final slash. */
  rootUrl: string;
}

/** Whether a path is a folder or lies below it, going by the text alone. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The URL of an absolute path, or undefined if it lies outside the document root. */
export function urlOfFile(
  path: string,
  { documentRoot, rootUrl }: DocumentRoot,
): string | undefined {
  if (!isAbsolute(path) || !isWithin(path, documentRoot)) return undefined;
  return [rootUrl, ...relative(documentRoot, path).split(sep).map(encodeURIComponent)].join('/');
}

/** The path of a `file:` URL or of one of the server's own; undefined for any other. */
export function fileOfUrl(
  text: string,
  { documentRoot, rootUrl }: DocumentRoot,
): string | undefined {
  const url = URL.parse(text);
  if (url?.protocol === 'file:') return fileURLToPath(url);
  const root = new URL(`${rootUrl}/`);
  if (!url || siteOf(url) !== siteOf(root) || !url.pathname.startsWith(root.pathname))
    return undefined;
  return join(documentRoot, decodeURIComponent(url.pathname.slice(root.pathname.length)));
}

/** A machine's names for itself are all one site. */
function siteOf({ origin }: URL): string {
  return origin.replace(/\/\/(localhost|\[::1\])(?=:|$)/, '//127.0.0.1');
}
